//! A flag for each of the readers' settings, so that their messages and the flags cannot drift apart.

use clap::{Arg, ArgMatches, Args, Command, Error, FromArgMatches};
use fjsp_formats::{ReadOptions, Setting};

pub const HEADING: &str = "Reading the instance (the format is found from the content)";

#[derive(Default)]
pub struct ReadFlags {
    pub options: ReadOptions,
    /// Whether a flag says how an instance is laid out, and so that the file is one.
    pub state_layout: bool,
}

impl Args for ReadFlags {
    fn augment_args(command: Command) -> Command {
        command.args(Setting::ALL.map(|setting| {
            let checked =
                move |text: &str| ReadOptions::default().set(setting, text).map(|()| text.to_owned());
            Arg::new(setting.flag())
                .long(setting.flag())
                .value_name(setting.value_name())
                .help(setting.help())
                .help_heading(HEADING)
                .value_parser(checked)
        }))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for ReadFlags {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, Error> {
        let mut flags = Self::default();
        flags.update_from_arg_matches(matches).map(|()| flags)
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), Error> {
        for setting in Setting::ALL {
            if let Some(text) = matches.get_one::<String>(setting.flag()) {
                self.state_layout |= matches!(setting, Setting::Layout | Setting::Columns);
                self.options
                    .set(setting, text)
                    .map_err(|why| Error::raw(clap::error::ErrorKind::InvalidValue, why))?;
            }
        }
        Ok(())
    }
}
