% Records a call of Octave's glpk, as a minimum in the form proxqp, which keeps each row as it is: l <= Cx <= u.
function varargout = glpk(varargin)
  varargout = __lineal_record__("glpk", varargin, max(nargout, 4), @describe);
end

function call = describe(c, A, b, lb = [], ub = [], ctype = [], vartype = [], sense = [], param = struct())
  if any(vartype == "I")
    error("lineal:skip", "it is a call for integer variables");
  end
  if isempty(lb)
    lb = zeros(numel(c), 1);
  end
  if isempty(ctype)
    ctype = repmat("S", numel(b), 1);
  end
  sign = merge(!isempty(sense) && sense < 0, -1, 1);

  lower = upper = double(b(:));
  lower(ctype == "D") *= -1;
  lower(ctype == "U" | ctype == "F") = -Inf;
  upper(ctype == "L" | ctype == "F") = Inf;
  call.problem = struct("form", "proxqp", "numbers", "binary64", "g", sign * c, "C", A, "l", lower, "u", upper, "l_box", lb, "u_box", ub);
  if any(isfield(param, {"tolbnd", "toldj"}))
    call.tolerance = max(option(param, "tolbnd", 1e-7), option(param, "toldj", 1e-7));
  end
  call.read = @(x, objective, code, extra) reply(x, sign * objective, code, extra.status);
end

function value = option(param, name, value)
  if isfield(param, name)
    value = param.(name);
  end
end

% The presolver's findings come as error codes, and the simplex method's as a status.
function result = reply(x, objective, code, status)
  statuses = {"GLP_UNDEF", "GLP_FEAS", "GLP_INFEAS", "GLP_NOFEAS", "GLP_OPT", "GLP_UNBND"};
  switch code
    case 0
      result = struct("status", statuses{status}, "x", x, "objective", objective);
    case 10
      result = struct("status", "GLP_ENOPFS");
    case 11
      result = struct("status", "GLP_ENODFS");
    otherwise
      result = struct("status", "failed", "message", sprintf("errnum = %d", code));
  end
end
