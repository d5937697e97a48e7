//! The part of the time axis that is in view.

/// In shares of the whole axis, so that a zoom outlasts the schedules of a run.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewport {
    pub start: f64,
    pub width: f64,
}

impl Default for Viewport {
    fn default() -> Self {
        Self::WHOLE
    }
}

impl Viewport {
    pub const WHOLE: Self = Self { start: 0.0, width: 1.0 };

    /// Moved by a share of what is in view, no further than either end.
    pub fn panned(self, share: f64) -> Self {
        Self { start: (self.start + share * self.width).clamp(0.0, 1.0 - self.width), ..self }
    }

    /// Magnified so that what lies at the share `about` of the view stays there.
    pub(super) fn zoomed(self, factor: f64, about: f64, narrowest: f64) -> Self {
        // Zooming in and out by one factor must end at the whole, whatever the rounding.
        let width = Some((self.width / factor).max(narrowest)).filter(|&width| width < 0.999).unwrap_or(1.0);
        Self { start: self.start + about * (self.width - width), width }.panned(0.0)
    }
}
