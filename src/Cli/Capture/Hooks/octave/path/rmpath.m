% The built-in function, after which the hooks are put in front again.
function varargout = rmpath(varargin)
  [varargout{1:nargout}] = builtin("rmpath", varargin{:});
  __lineal_hooks__("refresh");
end
