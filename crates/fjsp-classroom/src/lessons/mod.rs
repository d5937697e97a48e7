//! The lessons: their words, the student's work in each, and the checks of that work.

pub mod comparison;
pub mod critical_path;
mod exercise;
pub mod list;
pub mod passed;
pub mod shop;
pub mod temperature;

/// In the order in which they are taught.
pub const LESSONS: [&Lesson; 5] =
    [&shop::LESSON, &list::LESSON, &critical_path::LESSON, &temperature::LESSON, &comparison::LESSON];

#[derive(Debug, PartialEq, Eq)]
pub struct Lesson {
    /// Its word in the address and in the stored progress. It must never change.
    pub key: &'static str,
    pub title: &'static str,
    pub summary: &'static str,
    /// The last is the lesson's task.
    pub steps: &'static [Instruction],
}

impl Lesson {
    /// The lesson with this key, in any letter case, or with this number.
    pub fn find(key: &str) -> Option<&'static Self> {
        let is_named =
            |lesson: &&Self| lesson.key.eq_ignore_ascii_case(key) || key.parse() == Ok(lesson.number());
        LESSONS.into_iter().find(is_named)
    }

    /// Counted from 1.
    pub fn number(&self) -> usize {
        1 + LESSONS.iter().take_while(|lesson| lesson.key != self.key).count()
    }

    pub fn next(&self) -> Option<&'static Self> {
        LESSONS.get(self.number()).copied()
    }
}

/// One step of a lesson.
#[derive(Debug, PartialEq, Eq)]
pub struct Instruction {
    /// What the student needs to know first.
    pub setting: &'static str,
    /// What to do, or a question.
    pub prompt: &'static str,
    /// A question's answers. A step without any is checked by [`Work::check`].
    pub answers: &'static [Answer],
    /// What it showed, once it is done.
    pub insight: &'static str,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Answer {
    pub text: &'static str,
    /// Why it is wrong, if it is.
    pub objection: Option<&'static str>,
}

impl Answer {
    const fn right(text: &'static str) -> Self {
        Self { text, objection: None }
    }

    const fn wrong(text: &'static str, objection: &'static str) -> Self {
        Self { text, objection: Some(objection) }
    }
}

/// Either the step is done, or here is a nudge, which is empty while there is nothing to say.
pub type Check = Result<(), String>;

/// What the student has made of a lesson so far. The default is where it begins.
pub trait Work: Default {
    const LESSON: &'static Lesson;

    /// Checks a step, counted from 0, that is no question.
    fn check(&self, step: usize) -> Check;
}

fn require(condition: bool, nudge: impl Into<String>) -> Check {
    if condition { Ok(()) } else { Err(nudge.into()) }
}
