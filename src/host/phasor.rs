//! A sinusoid's size and phase, as a complex number.

use std::ops::{Add, Div, Mul, Sub};

/// The phases, in the order of the core's inputs.
pub const PHASE_NAMES: [&str; 3] = ["A", "B", "C"];

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Phasor {
    pub re: f64,
    pub im: f64,
}

impl Phasor {
    pub const ONE: Self = Self { re: 1.0, im: 0.0 };

    pub fn polar(length: f64, radians: f64) -> Self {
        let (sin, cos) = radians.sin_cos();
        Self { re: length * cos, im: length * sin }
    }

    /// A balanced set of length 1 that turns A, B, C, with A at zero.
    pub fn balanced() -> [Self; 3] {
        [0.0, -120.0, 120.0].map(|degrees: f64| Self::polar(1.0, degrees.to_radians()))
    }

    pub fn length(self) -> f64 {
        self.re.hypot(self.im)
    }

    /// From -180 to 180.
    pub fn degrees(self) -> f64 {
        self.im.atan2(self.re).to_degrees()
    }

    pub fn conjugate(self) -> Self {
        Self { im: -self.im, ..self }
    }

    /// How far this is ahead of `other`, from -180 to 180.
    pub fn degrees_from(self, other: Self) -> f64 {
        (self * other.conjugate()).degrees()
    }
}

impl Add for Phasor {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { re: self.re + other.re, im: self.im + other.im }
    }
}

impl Sub for Phasor {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self { re: self.re - other.re, im: self.im - other.im }
    }
}

impl Mul for Phasor {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self { re: self.re * other.re - self.im * other.im, im: self.re * other.im + self.im * other.re }
    }
}

impl Mul<f64> for Phasor {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self { re: self.re * factor, im: self.im * factor }
    }
}

impl Div for Phasor {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        self * other.conjugate() * other.length().powi(-2)
    }
}
