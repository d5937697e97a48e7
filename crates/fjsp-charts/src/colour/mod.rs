//! The colours of the two themes, and each job's colour.

use fjsp_core::JobId;
use std::fmt;

/// An opaque sRGB colour, shown as `#rrggbb`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Colour(u32);

const WHITE: Colour = Colour(0xffffff);
const BLACK: Colour = Colour(0x0b0e14);

impl Colour {
    pub(crate) fn channels(self) -> [u8; 3] {
        let [_, red, green, blue] = self.0.to_be_bytes();
        [red, green, blue]
    }

    /// This colour moved `share` of the way to `other`.
    pub(crate) fn towards(self, other: Self, share: f64) -> Self {
        let blend = |(from, to): (u8, u8)| (f64::from(from) * (1.0 - share) + f64::from(to) * share) as u32;
        Self(self.channels().into_iter().zip(other.channels()).map(blend).fold(0, |all, one| all << 8 | one))
    }

    pub(crate) fn shaded(self) -> Self {
        self.towards(BLACK, 0.22)
    }
}

impl fmt::Display for Colour {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "#{:06x}", self.0)
    }
}

/// The colours that follow the system's light or dark setting. They match `style/base-1-tokens.css`.
#[derive(Debug, PartialEq, Eq)]
pub struct Theme {
    pub(crate) paper: Colour,
    pub(crate) stripe: Colour,
    pub(crate) grid: Colour,
    pub(crate) muted: Colour,
    pub(crate) ink: Colour,
    pub(crate) accent: Colour,
    pub(crate) good: Colour,
    pub(crate) danger: Colour,
    pub(crate) series: [Colour; 7],
}

const fn colours<const N: usize>(values: [u32; N]) -> [Colour; N] {
    let (mut all, mut index) = ([BLACK; N], 0);
    while index < N {
        all[index] = Colour(values[index]);
        index += 1;
    }
    all
}

impl Theme {
    pub const LIGHT: &Self = &Self {
        paper: WHITE,
        stripe: Colour(0xf6f7fa),
        grid: Colour(0xdfe3ea),
        muted: Colour(0x586174),
        ink: Colour(0x1b2230),
        accent: Colour(0x2456d6),
        good: Colour(0x146c3e),
        danger: Colour(0xb4232a),
        series: colours([0x2456d6, 0xbd5400, 0x0f8a6c, 0x9d3f8c, 0x3a414d, 0x2f93c4, 0x8a7200]),
    };
    pub const DARK: &Self = &Self {
        paper: Colour(0x181c24),
        stripe: Colour(0x1e232d),
        grid: Colour(0x2c3340),
        muted: Colour(0xa0a9ba),
        ink: Colour(0xe7eaf0),
        accent: Colour(0x8fb0ff),
        good: Colour(0x7fd6a4),
        danger: Colour(0xff9a9a),
        series: colours([0x8fb0ff, 0xf8a13f, 0x3fc7a3, 0xe08fd0, 0xe7eaf0, 0x3f9fd0, 0xf4df6d]),
    };
}

const PLAIN: usize = 12;
const ROUNDS: usize = 7;

/// Each body colour with the ink that reads on it. The first twelve stay apart under simulated
/// protanopia, deuteranopia and tritanopia, and so do the second; a stripe tells the two sets apart.
const BODIES: [(u32, Colour); 2 * PLAIN] = [
    (0x486dd4, WHITE),
    (0xf89413, BLACK),
    (0x1ca282, BLACK),
    (0x9d476e, WHITE),
    (0x7acffa, BLACK),
    (0xf4df6d, BLACK),
    (0x7a409c, WHITE),
    (0xdba5ba, BLACK),
    (0xd25e25, BLACK),
    (0xb6e6c8, BLACK),
    (0x3c6036, WHITE),
    (0xa395ec, BLACK),
    (0xa02210, WHITE),
    (0xbbcd46, BLACK),
    (0x616a8e, WHITE),
    (0xe86a8e, BLACK),
    (0xdfd6fa, BLACK),
    (0x8e6a4f, WHITE),
    (0x6acd8e, BLACK),
    (0x73a0bb, BLACK),
    (0xbb8e3d, BLACK),
    (0x8e73c4, BLACK),
    (0x85faa0, BLACK),
    (0x614661, WHITE),
];

/// How a job is painted, in every view and theme.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct JobColour {
    pub(crate) body: Colour,
    /// A stripe along the foot, which tells apart the jobs that share a body.
    pub(crate) stripe: Option<Colour>,
    ink: Colour,
}

/// Twelve plain colours, twelve more with a stripe, then all with other stripes: 168 jobs before one repeats.
pub fn job_colour(job: JobId) -> JobColour {
    let (place, round) = (job.index() % BODIES.len(), job.index() / BODIES.len() % ROUNDS);
    let (body, ink) = BODIES[place];
    let stripe = match (round, place < PLAIN) {
        (0, true) => None,
        (0, false) | (1, true) => Some(ink),
        (1, false) => Some(if ink == WHITE { BLACK } else { WHITE }),
        // A body with the other ink is dark where this one is light.
        _ => BODIES.iter().filter(|other| other.1 != ink).nth(round - 2).map(|other| Colour(other.0)),
    };
    JobColour { body: Colour(body), stripe, ink }
}

impl JobColour {
    /// The colour of text on it.
    pub fn ink(self) -> Colour {
        self.ink
    }

    /// A value for the CSS property `background`.
    pub fn css(self) -> String {
        let body = self.body;
        self.stripe.map_or(body.to_string(), |stripe| {
            format!("linear-gradient({body} 74%, {stripe} 74% 88%, {body} 88%) {body}")
        })
    }

    /// How it looks while other bars have the attention.
    pub(crate) fn faded(self, theme: &Theme) -> Self {
        // The step towards grey keeps a colour that is near the paper's from vanishing.
        let fade = |colour: Colour| colour.towards(theme.muted, 0.15).towards(theme.paper, 0.77);
        Self {
            body: fade(self.body),
            stripe: self.stripe.map(fade),
            ink: theme.muted.towards(theme.ink, 0.45),
        }
    }
}

#[cfg(test)]
mod tests;
