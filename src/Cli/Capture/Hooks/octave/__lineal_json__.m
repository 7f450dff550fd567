% A struct, a string or an array as JSON, with every digit. An empty field is left out. The point x is always a list.
function text = __lineal_json__(value, is_list = false)
  if isstruct(value)
    members = {};
    for [member, key] = value
      if !isempty(member)
        members{end + 1} = ['"' key '": ' __lineal_json__(member, strcmp(key, "x"))];
      end
    end
    text = ["{" strjoin(members, ", ") "}"];
  elseif ischar(value)
    value(value < " ") = " ";
    text = ['"' strrep(strrep(value, '\', '\\'), '"', '\"') '"'];
  elseif !isreal(value) || ndims(value) > 2
    error("an array is not a real matrix");
  elseif isscalar(value) && !is_list
    text = numbers("%.17g,", value);
  elseif isvector(value)
    text = ["[" numbers("%.17g,", value) "]"];
  elseif issparse(value)
    [i, j, entries] = find(value);
    text = sprintf('{"rows": %d, "columns": %d, "entries": [%s]}', size(value), numbers("[%d,%d,%.17g],", [i - 1, j - 1, entries]'));
  else
    text = ["[" numbers(["[" repmat("%.17g,", 1, columns(value) - 1) "%.17g],"], value') "]"];
  end
end

% JSON has no NaN or infinity, so those go as text.
function text = numbers(format, values)
  text = "";
  if !isempty(values)
    text = regexprep(sprintf(format, full(double(values)))(1:end - 1), {'NA', '(-?Inf|NaN)'}, {'NaN', '"$1"'});
  end
end
