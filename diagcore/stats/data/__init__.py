"""The mathematics of patient-level data: ROC curves, logistic regression and decision curves."""
