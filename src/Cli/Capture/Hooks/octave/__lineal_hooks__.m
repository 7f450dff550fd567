% Keeps each hook in front of its solver on the path. A hook has a folder of its own, which is on the path only while its solver is,
% so that a script which asks whether quadprog exists gets the true answer.
%
%   __lineal_hooks__("start")            hides addpath and rmpath, so that a change of the path, as by pkg load, is seen
%   __lineal_hooks__("refresh")          puts the hooks in front again
%   __lineal_hooks__("original", NAME)   gives a handle to the function that a hook hides
function original = __lineal_hooks__(action, name)
  mlock();
  persistent originals = struct();
  if strcmp(action, "original")
    original = originals.(name);
    return;
  end

  % A warning that is turned off is still remembered by lastwarn.
  [message, identifier] = lastwarn();
  warning("off", "Octave:shadowed-function", "local");
  root = fileparts(mfilename("fullpath"));
  if strcmp(action, "start")
    builtin("addpath", fullfile(root, "path"));
  end
  for name = {"qp", "glpk", "quadprog", "linprog"}
    folder = fullfile(root, name{1});
    if any(strcmp(folder, ostrsplit(path(), pathsep())))
      builtin("rmpath", folder);
    end
    if is_known(name{1})
      originals.(name{1}) = str2func(name{1});
      builtin("addpath", folder);
    end
  end
  lastwarn(message, identifier);
end

% The current folder comes before any on the path, so a file there cannot be hidden. Other functions called qp take other arguments.
function known = is_known(name)
  file = file_in_loadpath([name ".m"]);
  known = !isempty(file) && !strcmp(fileparts(file), pwd()) && (!strcmp(name, "qp") || strncmp(file, OCTAVE_HOME(), numel(OCTAVE_HOME())));
end
