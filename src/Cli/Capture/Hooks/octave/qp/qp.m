% Records a call of Octave's qp.
function varargout = qp(varargin)
  if nargin < 2
    [varargout{1:max(nargout, 1)}] = __lineal_hooks__("original", "qp")(varargin{:});
  else
    varargout = __lineal_record__("qp", varargin, max(nargout, 3), @describe);
  end
end

function call = describe(x0, H, varargin)
  if !isempty(varargin) && isstruct(varargin{end})
    call.tolerance = optimget(varargin{end}, "TolX", []);
    varargin(end) = [];
  end
  [q, A, b, lb, ub, A_lb, A_in, A_ub] = [varargin, cell(1, 8)]{1:8};

  % qp passes over a matrix without its sides, and sides without their matrix.
  if isempty(A) || isempty(b)
    A = b = [];
  end
  if isempty(A_in) || (isempty(A_lb) && isempty(A_ub))
    A_in = A_lb = A_ub = [];
  end
  if isempty(q)
    q = zeros(rows(H), 1);
  end

  % The form is Octave's own if it has A_in. Otherwise A and b would be read as MATLAB's inequalities.
  labels = {"form", "matlab", "numbers", "binary64", "symmetrize", "average"};
  if isempty(A_in)
    call.problem = struct(labels{:}, "H", H, "f", q, "Aeq", A, "beq", b, "lb", lb, "ub", ub);
  else
    call.problem = struct(labels{:}, "H", H, "q", q, "A", A, "b", b, "lb", lb, "ub", ub, "A_lb", A_lb, "A_in", A_in, "A_ub", A_ub);
  end
  call.read = @reply;
end

% 0 is a global solution and 1 a local one. 3 is the limit on iterations.
function result = reply(x, objective, outcome, varargin)
  switch outcome.info
    case {0, 1}
      result = struct("status", "solved", "x", x, "objective", objective);
    case 2
      result = struct("status", "unbounded");
    case 6
      result = struct("status", "infeasible");
    otherwise
      result = struct("status", "failed", "message", sprintf("info = %d", outcome.info));
  end
end
