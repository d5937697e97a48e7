//! Paints a scene on a plotters backend.

use crate::scene::{Align, Dash, Pen, Point, Rect, Scene, Shape, Type};
use crate::{Colour, text};
use plotters_backend::text_anchor::{HPos, Pos, VPos};
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind, FontFamily,
    FontStyle,
};
use plotters_svg::SVGBackend;
use std::convert::Infallible;

/// Backends take whole coordinates, which would make curves jagged. A scene is therefore painted so
/// many times too large, and the canvas or the SVG's view box scales it back.
pub const SUBPIXELS: f64 = 4.0;
/// plotters-svg divides every font size by this.
const SVG_FONT_DIVISOR: f64 = 1.24;

type Painted<B> = Result<(), DrawingErrorKind<<B as DrawingBackend>::ErrorType>>;

impl Scene {
    /// Paints at [`SUBPIXELS`] units to each of the device's pixels.
    pub fn paint<B: DrawingBackend>(&self, backend: &mut B, pixel_ratio: f64) -> Painted<B> {
        self.paint_with(backend, Grid(pixel_ratio), 1.0)
    }

    fn paint_with<B: DrawingBackend>(&self, backend: &mut B, grid: Grid, font_factor: f64) -> Painted<B> {
        for shape in &self.shapes {
            match shape {
                Shape::Block(rect, radius, colour) => {
                    let (corner, opposite) = grid.corners(*rect);
                    match rounded(corner, opposite, grid.units(*radius)) {
                        Some(outline) => backend.fill_polygon(outline, &opaque(*colour))?,
                        None => backend.draw_rect(corner, opposite, &opaque(*colour), true)?,
                    }
                }
                Shape::Line(points, pen) => {
                    let stroke = Stroke(pen.colour, grid.units(pen.width) as u32);
                    for dash in dashes(points, *pen) {
                        backend.draw_path(dash.into_iter().map(|point| grid.point(point)), &stroke)?;
                    }
                }
                Shape::Polygon(points, colour) => {
                    backend.fill_polygon(points.iter().map(|&point| grid.point(point)), &opaque(*colour))?;
                }
                Shape::Disc(centre, radius, colour) => {
                    let radius = grid.units(*radius) as u32;
                    backend.draw_circle(grid.point(*centre), radius, &opaque(*colour), true)?;
                }
                Shape::Text(at, words, style) => {
                    let size = f64::from(grid.units(style.size)) * font_factor;
                    backend.draw_text(words, &Type { size, ..*style }, grid.point(*at))?;
                }
            }
        }
        backend.present()
    }

    /// The scene as an SVG file, with its text equivalent.
    pub fn svg(&self, title: &str, description: &str) -> String {
        let grid = Grid(1.0);
        let (width, height) = (self.frame.width.round(), self.frame.height.round());
        let mut drawn = String::new();
        self.paint_with(&mut SVGBackend::with_string(&mut drawn, (0, 0)), grid, SVG_FONT_DIVISOR)
            .expect("writing to a string cannot fail");
        // The backend's opening tag has no room for a view box of its own or a text equivalent.
        let body = drawn.split_once('\n').map_or("", |(_, body)| body);
        let escape = |words| {
            fjsp_formats::printable(words).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
        };
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {} {}\" role=\"img\" stroke-linejoin=\"round\">\n\
             <title>{}</title>\n<desc>{}</desc>\n{body}",
            grid.units(width),
            grid.units(height),
            escape(title),
            escape(description),
        )
    }
}

/// Turns CSS pixels into the backend's units, at a pixel ratio.
#[derive(Clone, Copy)]
struct Grid(f64);

impl Grid {
    fn units(self, length: f64) -> i32 {
        (length * self.0 * SUBPIXELS).round() as i32
    }

    fn point(self, (x, y): Point) -> BackendCoord {
        (self.units(x), self.units(y))
    }

    /// On whole device pixels, so that edges are sharp, and never less than one across.
    fn corners(self, rect: Rect) -> (BackendCoord, BackendCoord) {
        let [left, top, right, bottom] =
            [rect.left, rect.top, rect.right, rect.bottom].map(|edge| (edge * self.0).round());
        let units = |pixels: f64| (pixels * SUBPIXELS) as i32;
        ((units(left), units(top)), (units(right.max(left + 1.0)), units(bottom.max(top + 1.0))))
    }
}

/// The outline of a rectangle with round corners, unless they would be too small to see.
fn rounded(
    (left, top): BackendCoord,
    (right, bottom): BackendCoord,
    radius: i32,
) -> Option<Vec<BackendCoord>> {
    let radius = radius.min((right - left) / 2).min((bottom - top) / 2);
    if f64::from(radius) < 1.5 * SUBPIXELS {
        return None;
    }
    // One less the cosine, from a right angle down to none.
    let insets = [1.0, 0.617, 0.293, 0.076, 0.0].map(|share| (share * f64::from(radius)).round() as i32);
    let arc = |step: usize| (insets[step], insets[4 - step]);
    let mut outline = Vec::with_capacity(20);
    outline.extend((0..5).map(arc).map(|(a, b)| (left + b, top + a)));
    outline.extend((0..5).map(arc).map(|(a, b)| (right - a, top + b)));
    outline.extend((0..5).map(arc).map(|(a, b)| (right - b, bottom - a)));
    outline.extend((0..5).map(arc).map(|(a, b)| (left + a, bottom - b)));
    Some(outline)
}

/// The pieces of a line that are inked. Backends know only solid lines.
fn dashes(points: &[Point], pen: Pen) -> Vec<Vec<Point>> {
    let (ink, gap) = match pen.dash {
        Dash::Solid => return vec![points.to_vec()],
        Dash::Dashed => (6.0, 3.5),
        Dash::Dotted => (2.0, 2.5),
    };
    let mut pieces = vec![Vec::from_iter(points.first().copied())];
    let (mut inked, mut left) = (true, ink);
    for pair in points.windows(2) {
        let (from, to) = (pair[0], pair[1]);
        let length = (to.0 - from.0).hypot(to.1 - from.1);
        while left < length {
            let turn = (from.0 + (to.0 - from.0) * left / length, from.1 + (to.1 - from.1) * left / length);
            match pieces.last_mut() {
                Some(piece) if inked => piece.push(turn),
                _ => pieces.push(vec![turn]),
            }
            inked = !inked;
            left += if inked { ink } else { gap };
        }
        left -= length;
        if let Some(piece) = pieces.last_mut().filter(|_| inked) {
            piece.push(to);
        }
    }
    pieces
}

fn opaque(colour: Colour) -> BackendColor {
    BackendColor { alpha: 1.0, rgb: colour.channels().into() }
}

struct Stroke(Colour, u32);

impl BackendStyle for Stroke {
    fn color(&self) -> BackendColor {
        opaque(self.0)
    }

    fn stroke_width(&self) -> u32 {
        self.1
    }
}

/// For backends that set text themselves: the crate has no glyphs to lend to a bitmap.
impl BackendTextStyle for Type {
    type FontError = Infallible;

    fn color(&self) -> BackendColor {
        opaque(self.colour)
    }

    fn size(&self) -> f64 {
        self.size
    }

    fn style(&self) -> FontStyle {
        if self.bold { FontStyle::Bold } else { FontStyle::Normal }
    }

    fn anchor(&self) -> Pos {
        let across = match self.align {
            Align::Left => HPos::Left,
            Align::Centre => HPos::Center,
            Align::Right => HPos::Right,
        };
        Pos::new(across, VPos::Center)
    }

    fn family(&self) -> FontFamily<'_> {
        FontFamily::Name("system-ui, Helvetica, Arial, sans-serif")
    }

    fn layout_box(&self, words: &str) -> Result<(BackendCoord, BackendCoord), Infallible> {
        Ok(((0, 0), (text::width(words, self.size) as i32, self.size as i32)))
    }

    fn draw<E, Plot: FnMut(i32, i32, BackendColor) -> Result<(), E>>(
        &self,
        _: &str,
        _: BackendCoord,
        _: Plot,
    ) -> Result<Result<(), E>, Infallible> {
        Ok(Ok(()))
    }
}
