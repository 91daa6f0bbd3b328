# Writes two_by_two.json: epiR's epi.tests on a grid of tables. Run from this folder: Rscript two_by_two.R
suppressMessages({library(epiR); library(jsonlite)})

keys <- c(se = "sensitivity", sp = "specificity", p.tpdn = "false_positive_rate", p.tndp = "false_negative_rate",
          pv.pos = "ppv", pv.neg = "npv", p.dntp = "positive_error", p.dptn = "negative_error", tp = "prevalence",
          diag.ac = "accuracy", youden = "youden", lr.pos = "lr_positive", lr.neg = "lr_negative",
          diag.or = "odds_ratio")
grid <- expand.grid(tp = c(0, 1, 27, 950), fp = c(0, 2, 180), fn = c(1, 40), tn = c(3, 46, 182000))
rows <- list()
for (i in seq_len(nrow(grid))) for (method in c("wilson", "exact")) {
  level <- c(0.95, 0.9, 0.99, 0.95, 0.8)[i %% 5 + 1]
  detail <- suppressWarnings(epi.tests(as.numeric(grid[i, ]), method = method, conf.level = level))$detail
  limits <- lapply(names(keys), function(key) as.numeric(detail[detail$statistic == key, c("est", "lower", "upper")]))
  rows[[length(rows) + 1]] <- c(list(cells = as.list(grid[i, ]), method = method, confidence = level),
                                list(expected = setNames(limits, keys)))
}
lines <- vapply(rows, function(row) as.character(toJSON(row, auto_unbox = TRUE, digits = I(10), na = "null")), "")
writeLines(c("[", paste(lines, collapse = ",\n"), "]"), "two_by_two.json")
