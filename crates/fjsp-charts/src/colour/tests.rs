use super::*;
use std::collections::HashSet;

type Matrix = [[f64; 3]; 3];

/// Normal vision, then full protanopia, deuteranopia and tritanopia after Machado, Oliveira and
/// Fernandes (2009).
const VISIONS: [Matrix; 4] = [
    [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]],
    [[0.1523, 1.0526, -0.2049], [0.1145, 0.7863, 0.0992], [-0.0039, -0.0481, 1.0520]],
    [[0.3673, 0.8606, -0.2280], [0.2801, 0.6725, 0.0474], [-0.0118, 0.0429, 0.9689]],
    [[1.2555, -0.0767, -0.1788], [-0.0784, 0.9308, 0.1476], [0.0047, 0.6914, 0.3039]],
];

fn times(matrix: Matrix, vector: [f64; 3]) -> [f64; 3] {
    matrix.map(|row| row.iter().zip(vector).map(|(a, b)| a * b).sum())
}

fn linear(colour: Colour) -> [f64; 3] {
    let decode = |c: f64| if c <= 0.04045 { c / 12.92 } else { ((c + 0.055) / 1.055).powf(2.4) };
    colour.channels().map(|channel| decode(f64::from(channel) / 255.0))
}

fn oklab(colour: Colour, vision: Matrix) -> [f64; 3] {
    let cones = [[0.4122, 0.5363, 0.0514], [0.2119, 0.6807, 0.1074], [0.0883, 0.2817, 0.6300]];
    let axes = [[0.2105, 0.7936, -0.0041], [1.9780, -2.4286, 0.4506], [0.0259, 0.7828, -0.8087]];
    let seen = times(vision, linear(colour)).map(|channel| channel.clamp(0.0, 1.0));
    times(axes, times(cones, seen).map(f64::cbrt))
}

/// The least distance between two of the colours, to any of the four visions.
fn separation(colours: &[Colour]) -> f64 {
    let mut least = f64::MAX;
    for vision in VISIONS {
        let seen: Vec<_> = colours.iter().map(|&colour| oklab(colour, vision)).collect();
        for (index, a) in seen.iter().enumerate() {
            for b in &seen[..index] {
                least = least.min(a.iter().zip(b).map(|(a, b)| (a - b).powi(2)).sum::<f64>().sqrt());
            }
        }
    }
    least
}

fn contrast(a: Colour, b: Colour) -> f64 {
    let [a, b] = [a, b].map(linear).map(|[r, g, b]| 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05);
    a.max(b) / a.min(b)
}

#[test]
fn each_twelve_jobs_are_further_apart_for_the_colour_blind_than_okabe_and_itos_seven() {
    let okabe_ito = colours([0xe69f00, 0x56b4e9, 0x009e73, 0xf0e442, 0x0072b2, 0xd55e00, 0xcc79a7]);
    for set in BODIES.map(|(body, _)| Colour(body)).chunks(PLAIN) {
        assert!(separation(set) > separation(&okabe_ito));
    }
}

#[test]
fn no_two_of_168_jobs_look_alike() {
    let all: HashSet<_> = (0..168).map(|job| job_colour(JobId::from_index(job))).collect();
    assert_eq!(all.len(), 168);
    assert!(all.iter().all(|colour| colour.stripe != Some(colour.body)));
}

#[test]
fn text_and_lines_have_wcag_contrast() {
    for (body, ink) in BODIES {
        assert!(contrast(Colour(body), ink) >= 4.5, "{body:06x}");
    }
    for theme in [Theme::LIGHT, Theme::DARK] {
        for text in [theme.ink, theme.muted, theme.accent, theme.good, theme.danger] {
            assert!(contrast(text, theme.stripe) >= 4.5, "{text}");
        }
        assert!(contrast(theme.series[1], theme.paper) >= 4.5, "the temperature's axis is set in it");
        for faded in (0..BODIES.len()).map(|job| job_colour(JobId::from_index(job)).faded(theme)) {
            assert!(contrast(faded.ink, faded.body) >= 4.5, "{}", faded.body);
        }
        for line in theme.series {
            assert!(contrast(line, theme.paper) >= 3.0, "{line}");
        }
    }
}
