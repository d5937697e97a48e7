//! The project file: an instance, settings and a schedule together.

use crate::export::{Object, VERSION};
use crate::read::{check_count, text};
use crate::{ReadError, Work};
use fjsp_core::{Instance, Placement, Schedule, Settings};
use fjsp_formats::{Format, InstanceDocument};
use serde::{Deserialize, Serialize};

pub(crate) const PROJECT_FORMAT: &str = "fjsp-lab-project";

/// What a project file holds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Project {
    pub work: Work,
    /// Those for the next run. The work's own are the ones that made its schedule.
    pub next_settings: Option<Settings>,
}

impl From<Work> for Project {
    fn from(work: Work) -> Self {
        Self { work, next_settings: None }
    }
}

pub fn project_json(Project { work, next_settings }: &Project) -> String {
    let mut object = Object::new(PROJECT_FORMAT);
    object.put_text(
        "instance",
        &fjsp_formats::write(&work.instance, Format::Json).trim_end().replace('\n', "\n  "),
    );
    object.put("settings", work.settings.as_ref());
    object.put("next_settings", next_settings.as_ref().filter(|_| *next_settings != work.settings));
    if let Some(schedule) = &work.schedule {
        object.put_list("schedule", schedule.placements());
    }
    object.finish()
}

/// Reads a project file. Its schedule is not checked.
pub fn read_project(bytes: &[u8]) -> Result<Project, ReadError> {
    parse(&text(bytes)?)
}

pub(crate) fn parse(text: &str) -> Result<Project, ReadError> {
    #[derive(Deserialize)]
    struct Document {
        instance: InstanceDocument,
        settings: Option<Settings>,
        next_settings: Option<Settings>,
        schedule: Option<Vec<Placement>>,
    }
    check_version(text)?;
    let Document { instance, settings, next_settings, schedule } = serde_json::from_str(text)?;
    check_count(schedule.as_ref().map_or(0, Vec::len))?;
    let (instance, settings) = (Instance::try_from(instance)?, usable(settings)?);
    let work = Work { instance, settings, schedule: schedule.map(Schedule::from) };
    Ok(Project { work, next_settings: usable(next_settings)? })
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
