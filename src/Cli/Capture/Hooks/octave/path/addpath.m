% The built-in function, after which the hooks are put in front again.
function varargout = addpath(varargin)
  [varargout{1:nargout}] = builtin("addpath", varargin{:});
  __lineal_hooks__("refresh");
end
