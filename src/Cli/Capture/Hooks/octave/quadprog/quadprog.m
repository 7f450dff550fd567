% Records a call of quadprog, from the package optim.
function varargout = quadprog(varargin)
  if nargin < 2
    [varargout{1:max(nargout, 1)}] = __lineal_hooks__("original", "quadprog")(varargin{:});
  else
    varargout = __lineal_record__("quadprog", varargin, max(nargout, 3), @describe);
  end
end

function call = describe(H, f, A = [], b = [], Aeq = [], beq = [], lb = [], ub = [], varargin)
  if isempty(f)
    f = zeros(rows(H), 1);
  end
  labels = {"form", "matlab", "numbers", "binary64", "symmetrize", "average"};
  call.problem = struct(labels{:}, "H", H, "f", f, "A", A, "b", b, "Aeq", Aeq, "beq", beq, "lb", lb, "ub", ub);
  call.read = @reply;
end

% 1 is a global solution and 4 a local one. 0 is the limit on iterations.
function result = reply(x, objective, flag, varargin)
  switch flag
    case {1, 4}
      result = struct("status", "solved", "x", x, "objective", objective);
    case -3
      result = struct("status", "unbounded");
    case -2
      result = struct("status", "infeasible");
    otherwise
      result = struct("status", "failed", "message", sprintf("exitflag = %d", flag));
  end
end
