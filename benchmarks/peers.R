# Rscript peers.R roc|fit FILE: the median seconds for the analysis with and without reading the file.
suppressMessages(library(pROC))
given <- commandArgs(TRUE)
analyse <- switch(given[1],
  roc = function(data) ci.auc(roc(data$outcome, data$x1, levels = c(0, 1), direction = "<")),
  fit = function(data) summary(glm(outcome ~ ., binomial, data)))
data <- read.csv(given[2])
invisible(analyse(data))
seconds <- function(work) median(replicate(3, system.time(work())[["elapsed"]]))
cat(seconds(function() analyse(read.csv(given[2]))), seconds(function() analyse(data)))
