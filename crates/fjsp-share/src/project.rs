//! The project file: an instance, settings and a schedule together.

use crate::export::{Object, VERSION};
use crate::read::{check_count, text};
use crate::{ReadError, Work};
use fjsp_core::{Instance, Placement, Schedule, Settings};
use fjsp_formats::{Format, InstanceDocument};
use serde::Deserialize;

pub(crate) const PROJECT_FORMAT: &str = "fjsp-lab-project";

/// The project file of `work`.
pub fn project_json(work: &Work) -> String {
    let mut object = Object::new(PROJECT_FORMAT);
    object.put_text(
        "instance",
        &fjsp_formats::write(&work.instance, Format::Json).trim_end().replace('\n', "\n  "),
    );
    object.put("settings", work.settings.as_ref());
    if let Some(schedule) = &work.schedule {
        object.put_list("schedule", schedule.placements());
    }
    object.finish()
}

/// Reads a project file. Its schedule is not checked.
pub fn read_project(bytes: &[u8]) -> Result<Work, ReadError> {
    parse(&text(bytes)?)
}

pub(crate) fn parse(text: &str) -> Result<Work, ReadError> {
    #[derive(Deserialize)]
    struct Document {
        instance: InstanceDocument,
        settings: Option<Settings>,
        schedule: Option<Vec<Placement>>,
    }
    check_version(text)?;
    let Document { instance, settings, schedule } = serde_json::from_str(text)?;
    check_count(schedule.as_ref().map_or(0, Vec::len))?;
    let (instance, settings) = (Instance::try_from(instance)?, usable(settings)?);
    Ok(Work { instance, settings, schedule: schedule.map(Schedule::from) })
}

/// Comes first, since the rest of a newer file may have any shape.
pub(crate) fn check_version(text: &str) -> Result<(), ReadError> {
    #[derive(Deserialize)]
    struct Header {
        version: u32,
    }
    match serde_json::from_str::<Header>(text)?.version {
        VERSION => Ok(()),
        0 => Err(ReadError("the file states version 0, which does not exist".into())),
        version => Err(ReadError(format!(
            "the file was made by a newer FJSP Lab: it has version {version}, and this copy reads version {VERSION}"
        ))),
    }
}

pub(crate) fn usable(settings: Option<Settings>) -> Result<Option<Settings>, ReadError> {
    match settings.iter().flat_map(Settings::errors).next() {
        Some(error) => Err(ReadError(format!("the file's setting {error}"))),
        None => Ok(settings),
    }
}
