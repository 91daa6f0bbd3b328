# Writes models.json: generated data, and what pROC, glm, brglm2 and epiR make of them.
# Run from the repository's root: Rscript tests/reference/models.R
suppressMessages({library(pROC); library(brglm2); library(epiR); library(jsonlite)})
set.seed(2718)
tight <- glm.control(epsilon = 1e-14, maxit = 200)
# glm's covariance uses the weights of the step before the last, so restart it from its own answer.
settled <- function(formula, data) {
  start <- coef(glm(formula, binomial, data, control = tight))
  glm(formula, binomial, data, start = start, control = tight)
}

roc_case <- function(n, digits, direction, confidence, missing = 0) {
  y <- rbinom(n, 1, 0.35)
  sign <- if (direction == "higher") 1 else -1
  shared <- rnorm(n)
  a <- round(sign * (shared + 1.1 * y), digits)
  b <- round(0.6 * shared + rnorm(n) + 0.7 * y, digits)
  a[sample(n, missing)] <- NA
  b[sample(n, missing)] <- NA
  curve_of <- function(keep, x) roc(y[keep], x[keep], levels = c(0, 1), direction = "<")
  curve <- curve_of(!is.na(a), sign * a)
  both <- !is.na(a + b)
  test <- roc.test(curve_of(both, sign * a), curve_of(both, b), method = "delong", paired = TRUE,
                   conf.level = confidence)
  counts <- function(...) coords(curve, ..., ret = c("tp", "fp"), transpose = FALSE)
  list(y = y, a = a, b = b, direction = direction, confidence = confidence,
       auc = as.numeric(ci.auc(curve, conf.level = confidence))[c(2, 1, 3)], variance = var(curve),
       points = as.list(counts("all")), youden = lapply(counts("best"), I),
       costs = lapply(counts("best", best.weights = c(3, 0.2)), I),
       z = unname(test$statistic), p = test$p.value, limits = as.numeric(test$conf.int))
}

patients <- function(n) {
  data <- data.frame(age = round(rnorm(n, 60, 12)), marker = round(rlnorm(n), 2),
                     site = sample(c("a", "b", "c"), n, TRUE), smoker = rbinom(n, 1, 0.4))
  data$y <- rbinom(n, 1, plogis(with(data, 0.05 * (age - 70) + 0.5 * marker - (site == "b") + smoker)))
  data
}

fit_case <- function(data, method) {
  firth <- function(start = NULL) glm(y ~ ., binomial, data, start = start, method = "brglmFit",
                                      type = "AS_mean", epsilon = 1e-12, maxit = 5000, slowit = 0.5)
  fit <- if (method == "ml") settled(y ~ ., data) else firth()
  x <- model.matrix(fit)
  height <- function(beta) {
    p <- plogis(drop(x %*% beta))
    penalty <- if (method == "ml") 0 else as.numeric(determinant(crossprod(x, p * (1 - p) * x))$modulus) / 2
    sum(dbinom(fit$y, 1, p, log = TRUE)) + penalty
  }
  if (method == "firth") {  # brglm2 stops at its first peak, which need not be the highest
    axes <- 3 * t(chol(vcov(fit)))
    climbs <- apply(cbind(0, axes, -axes), 2, function(shift) optim(
      coef(fit) + shift, function(beta) max(height(beta), -1e6), method = "BFGS",
      control = list(fnscale = -1, parscale = sqrt(diag(vcov(fit))), reltol = 1e-14, maxit = 1000)))
    further <- firth(climbs[[which.max(sapply(climbs, `[[`, "value"))]]$par)
    if (height(coef(further)) > height(coef(fit)) + 1e-6) fit <- further
  }
  stopifnot(fit$converged)
  null <- optimize(function(a) height(c(a, rep(0, ncol(x) - 1))), c(-9, 9), maximum = TRUE, tol = 1e-10)
  statistic <- 2 * (height(coef(fit)) - null$objective)
  table <- unname(coef(summary(fit)))
  limits <- unname(exp(confint.default(fit)))
  list(data = as.list(data), method = method, coefficients = table[, 1], se = table[, 2], p = table[, 4],
       low = limits[, 1], high = limits[, 2], statistic = statistic,
       model_p = pchisq(statistic, ncol(x) - 1, lower.tail = FALSE), risks = unname(head(fitted(fit), 5)),
       auc = as.numeric(auc(fit$y, fit$linear.predictors, levels = c(0, 1), direction = "<")))
}

calibration_case <- function(n, digits, shift, slope) {
  risk <- pmin(pmax(round(plogis(rnorm(n, -0.5, 1.4)), digits), 10^-digits), 1 - 10^-digits)
  data <- data.frame(y = rbinom(n, 1, plogis(shift + slope * qlogis(risk))), x = qlogis(risk))
  row <- function(fit, i) unname(c(coef(fit)[i], confint.default(fit)[i, ]))
  list(y = data$y, risk = risk, brier = mean((data$y - risk)^2),
       intercept = row(settled(y ~ offset(x), data), 1), slope = row(settled(y ~ x, data), 2))
}

size_case <- function(measure, prevalence, precision, confidence) {
  n <- function(type) epi.ssdxsesp(measure, type, prevalence, precision, "absolute", conf.level = confidence)
  list(measure = measure, prevalence = prevalence, precision = precision, confidence = confidence,
       n = c(n("se"), n("sp")))
}

survey_case <- function(positive, tested, sensitivity, specificity, confidence, method) {
  survey <- suppressWarnings(epi.prev(positive, tested, sensitivity, specificity,
                                      if (method == "exact") "c-p" else method, 1, confidence))
  list(inputs = as.list(environment())[names(formals())], apparent = unname(unlist(survey$ap)),
       prevalence = unname(unlist(survey$tp)))
}

gaps <- patients(90)
gaps$age[c(7, 30)] <- NA
gaps$site[c(30, 51)] <- NA
pure_level <- within(patients(40), y[site == "c"] <- 0)
combined <- within(patients(30), y <- as.integer(age + 10 * marker > 75))
answers <- list(
  versions = c(list(R = as.character(getRversion())),
               sapply(c("pROC", "brglm2", "epiR"), function(p) as.character(packageVersion(p)), simplify = FALSE)),
  roc = list(roc_case(150, 0, "higher", 0.95), roc_case(120, 1, "lower", 0.9, 6),
             roc_case(60, 4, "higher", 0.99), roc_case(16, 1, "lower", 0.95)),
  fits = list(fit_case(patients(150), "ml"), fit_case(gaps, "ml"), fit_case(patients(60), "firth"),
              fit_case(pure_level, "firth"), fit_case(combined, "firth"),
              fit_case(data.frame(x = c(0, 0, 0, 1, 1), y = c(0, 0, 1, 1, 1)), "firth")),
  calibration = list(calibration_case(150, 1, 0, 1), calibration_case(100, 3, 0.8, 0.5)),
  sizes = list(size_case(0.9, 0.1, 0.05, 0.95), size_case(0.72, 0.35, 0.03, 0.99), size_case(0.5, 0.8, 0.1, 0.9)),
  surveys = list(survey_case(23, 150, 0.96, 0.89, 0.95, "wilson"), survey_case(410, 1000, 0.8, 0.95, 0.9, "exact"),
                 survey_case(3, 400, 0.9, 0.9, 0.95, "wilson"), survey_case(47, 50, 0.92, 0.99, 0.99, "wilson"))
)
writeLines(toJSON(answers, auto_unbox = TRUE, digits = I(12), na = "null"), "tests/reference/models.json")
