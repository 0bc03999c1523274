package dev.cocomo.model.calibration;

import dev.cocomo.model.parameters.Model;

/** A fitted model, ready to estimate with, and the evidence for it. */
public record Calibration(Model model, CalibrationResult result) {}
