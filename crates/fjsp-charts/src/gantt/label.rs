//! The words on a bar.

use super::{Gantt, Rows};
use crate::scene::{Align, Rect, Scene, Type};
use crate::{JobColour, text};

/// Type is never smaller than this, in pixels.
const SMALLEST: f64 = 7.0;
/// A label may be set so much smaller, if it then fits whole.
const SQUEEZE: f64 = 0.86;

impl Gantt {
    /// In a row that `is_flagged` with the slots of a drag, the label keeps below the flags.
    pub(super) fn draw_label(
        &self,
        scene: &mut Scene,
        bar: usize,
        rect: Rect,
        colour: JobColour,
        is_flagged: bool,
    ) {
        let size = (scene.frame.font * 0.92).min(rect.height() * 0.82);
        let room = rect.width() - if rect.width() > size * 3.0 { 6.0 } else { 2.0 };
        let Some((label, fitted)) = (size >= SMALLEST).then(|| self.label(bar, size, room)).flatten() else {
            return;
        };
        let (x, y) = rect.centre();
        let y = y + if colour.stripe.is_some() { -0.06 * rect.height() } else { 0.5 };
        let style = Type::new(fitted, colour.ink(), Align::Centre);
        let second = cut(self.operation_name(bar), size * SQUEEZE, room);
        match second.filter(|_| rect.height() > size * 2.5) {
            _ if is_flagged => {
                scene.text((x, y + (rect.height() - size * 1.3).max(0.0) * 0.3), &label, style)
            }
            Some(second) => {
                scene.text((x, y - size * 0.55), &label, style);
                scene.text((x, y + size * 0.6), &second, Type { size: size * SQUEEZE, ..style });
            }
            None => scene.text((x, y), &label, style),
        }
    }

    /// The fullest label that fits, and its size: a name, then the paper's O(i,j), then numbers alone.
    fn label(&self, bar: usize, size: f64, room: f64) -> Option<(String, f64)> {
        let placement = self.placements()[bar];
        let (job, step, machine) = (placement.job.number(), placement.operation, placement.machine.number());
        let (name, numbers) = match self.by {
            Rows::Machine => {
                (self.job_name(bar), vec![format!("O{job},{step}"), format!("{job},{step}"), job.to_string()])
            }
            Rows::Job => (self.machine_name(bar), vec![format!("M{machine}"), machine.to_string()]),
        };
        let alert = |label: &str| format!("{}{label}", if self.bars[bar].faulty { "! " } else { "" });
        let small = (size * SQUEEZE).max(SMALLEST);
        let whole = |label: String| {
            let size = [size, small].into_iter().find(|&size| text::width(&label, size) <= room)?;
            Some((label, size))
        };
        // Violations speak of operations by their numbers.
        let name = Some(name).filter(|name| !name.is_empty() && !self.bars[bar].faulty).map(str::to_owned);
        let named =
            name.and_then(|name| whole(name.clone()).or_else(|| Some((cut(&name, small, room)?, small))));
        named.or_else(|| numbers.iter().find_map(|label| whole(alert(label))))
    }
}

/// A name cut to a letter or two says less than a number.
fn cut(name: &str, size: f64, room: f64) -> Option<String> {
    Some(text::fit(name, size, room))
        .filter(|cut| !name.is_empty() && (cut == name || cut.chars().count() > 4))
}
