% Calls the solver NAME for COUNT results, and records the call in the log, unless another solver makes it.
% describe(INPUTS{:}) gives a struct with the problem, perhaps a tolerance, and a function from the results to the reply.
function results = __lineal_record__(name, inputs, count, describe)
  mlock();
  persistent calls = 0;
  persistent is_in_a_solver = false;
  solver = __lineal_hooks__("original", name);
  results = cell(1, count);
  if is_in_a_solver
    [results{:}] = solver(inputs{:});
    return;
  end

  entry = struct("id", sprintf("%d-%d", getpid(), ++calls));
  call = attempt(setfield(setfield(entry, "solver", name), "at", place_of_the_call()), @() describe(inputs{:}));
  is_in_a_solver = true;
  unwind_protect
    try
      [results{:}] = solver(inputs{:});
    catch failure
      if !isempty(call)
        append(setfield(entry, "skipped", ["it raised an error: " failure.message]));
      end
      rethrow(failure);
    end
  unwind_protect_cleanup
    is_in_a_solver = false;
  end_unwind_protect
  if !isempty(call)
    attempt(entry, @() struct("reply", call.read(results{:})));
  end
end

% Writes the fields that read() gives. No failure of ours may reach the script, so one becomes the reason to skip the call.
function fields = attempt(entry, read)
  [message, identifier] = lasterr();
  try
    fields = read();
    for key = intersect(fieldnames(fields), {"problem", "tolerance", "reply"})(:)'
      entry.(key{1}) = fields.(key{1});
    end
    append(entry);
  catch failure
    fields = [];
    prefix = merge(strcmp(failure.identifier, "lineal:skip"), "", "its arrays could not be saved: ");
    append(setfield(rmfield(entry, intersect(fieldnames(entry), {"problem", "tolerance", "reply"})), "skipped", [prefix failure.message]));
    lasterr(message, identifier);
  end
end

function append(entry)
  line = [__lineal_json__(entry) "\n"];
  file = fopen(getenv("LINEAL_CALLS"), "ab");
  if file >= 0
    fwrite(file, line);
    fclose(file);
  end
end

% The frames are this function, __lineal_record__, the hook, and then the caller.
function place = place_of_the_call()
  frames = dbstack(3);
  place = "";
  if !isempty(frames)
    [~, name, extension] = fileparts(frames(1).file);
    place = sprintf("%s%s:%d", name, extension, frames(1).line);
  end
end
