# R reads this at start-up under 'lineal capture'. It has quadprog's solve.QP record its calls, and then reads the user's own profile.
local({
  calls <- 0

  # JSON has no NaN or infinity, so those go as text.
  numbers <- function(x) {
    x <- as.double(x)
    paste0("[", paste(ifelse(is.finite(x), sprintf("%.17g", x), sprintf('"%f"', x)), collapse = ","), "]")
  }
  rows <- function(x) paste0("[", paste(apply(as.matrix(x), 1, numbers), collapse = ","), "]")
  string <- function(text) paste0('"', gsub('(["\\\\])', "\\\\\\1", gsub("[[:cntrl:]]", " ", enc2utf8(text))), '"')
  append <- function(id, fields) {
    if (file.exists(log <- Sys.getenv("LINEAL_CALLS"))) cat(sprintf('{"id": "%s", %s}\n', id, fields), file = log, append = TRUE)
  }
  skipped <- function(why) paste0('"skipped": ', string(why))

  # solve.QP reads the upper triangle of Dmat, and a bvec that is left out is zero.
  problem <- function(Dmat, dvec, Amat, bvec, meq) {
    side <- if (missing(bvec)) "" else paste0(', "bvec": ', numbers(bvec))
    fields <- '"problem": {"form": "quadprog", "numbers": "binary64", "symmetrize": "upper", "Dmat": %s, "dvec": %s, "Amat": %s%s, "meq": %d}'
    sprintf(fields, rows(Dmat), numbers(dvec), rows(Amat), side, as.integer(meq))
  }
  solved <- function(result) {
    fields <- '"reply": {"status": "solved", "x": %s, "dual": {"lagrangian": %s}, "objective": %s}'
    sprintf(fields, numbers(result$solution), numbers(result$Lagrangian), gsub("[][]", "", numbers(result$value)))
  }
  refused <- function(message) {
    if (grepl("inconsistent", message)) sprintf('"reply": {"status": "infeasible", "message": %s}', string(message))
    else skipped(paste("it raised an error:", message))
  }

  recording <- function(original) {
    force(original)
    function(Dmat, dvec, Amat, bvec, meq = 0, factorized = FALSE) {
      # An argument is evaluated here, so that its errors and warnings are the script's own, and a call inside it comes first.
      list(Dmat, dvec, Amat, meq, factorized, if (!missing(bvec)) bvec)
      id <- sprintf("%d-%.0f", Sys.getpid(), calls <<- calls + 1)
      fields <- tryCatch(
        if (factorized) skipped("its matrix is given as a factor") else suppressWarnings(problem(Dmat, dvec, Amat, bvec, meq)),
        error = function(error) skipped(paste("its arrays could not be saved:", conditionMessage(error))))
      append(id, paste0('"solver": "solve.QP", ', fields))
      finish <- function(reply) if (startsWith(fields, '"problem"')) append(id, reply)

      call <- sys.call()
      result <- tryCatch(original(Dmat, dvec, Amat, bvec, meq, factorized), error = function(error) error)
      if (inherits(result, "error")) {
        finish(refused(conditionMessage(result)))
        result$call <- call
        stop(result)
      }
      finish(solved(result))
      result
    }
  }

  counting <- function(original) {
    count <- function() append("", paste0('"solver": "solve.QP.compact", ', skipped("its constraints are in compact form")))
    body(original) <- bquote({ .(count)(); .(body(original)) })
    original
  }

  setHook(packageEvent("quadprog", "onLoad"), function(...) {
    package <- asNamespace("quadprog")
    hooks <- list(solve.QP = recording(package$solve.QP), solve.QP.compact = counting(package$solve.QP.compact))
    for (name in names(hooks)) {
      unlockBinding(name, package)
      assign(name, hooks[[name]], envir = package)
      lockBinding(name, package)
    }
  })

  named <- Sys.getenv("LINEAL_R_PROFILE_USER")
  profiles <- Filter(file.exists, if (nzchar(named)) named else c(".Rprofile", "~/.Rprofile"))
  if (length(profiles) > 0) sys.source(path.expand(profiles[[1]]), envir = globalenv())
})
