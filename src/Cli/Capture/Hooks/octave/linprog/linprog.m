% Records a call of linprog, from the package optim.
function varargout = linprog(varargin)
  varargout = __lineal_record__("linprog", varargin, max(nargout, 1), @describe);
end

function call = describe(f, A, b, Aeq = [], beq = [], lb = [], ub = [], varargin)
  call.problem = struct("form", "matlab", "numbers", "binary64", "f", f, "A", A, "b", b, "Aeq", Aeq, "beq", beq, "lb", lb, "ub", ub);
  call.read = @reply;
end

% It returns no status. Where it has no solution, x is NA.
function result = reply(x, objective = [], varargin)
  if isempty(x) || all(isna(x))
    result = struct("status", "failed", "message", "x is NA");
  else
    result = struct("status", "solved", "x", x, "objective", objective);
  end
end
