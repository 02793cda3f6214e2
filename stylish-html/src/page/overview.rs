//! What stands above the log: the command, the index of errors and the switch for times.
//!
//! None of it is known until the log ends, so it is written last and `overview.css` moves it up.

use core::fmt::{Display, Formatter, Result};
use std::process::ExitStatus;
use std::string::String;
use std::time::Duration;

use stylish_core::io::Time;

use super::index::{Index, Quote};
use super::tally::{Count, Tally};
use super::time::Took;
use crate::escape::Escaped;

/// The command that wrote the log.
#[derive(Debug)]
pub(super) struct Command {
    pub(super) line: String,
    pub(super) status: ExitStatus,
    pub(super) took: Duration,
}

#[derive(Debug, Default)]
pub(super) struct Overview {
    pub(super) command: Option<Command>,
    pub(super) index: Index,
    pub(super) tally: Tally,
    /// The time of some line, if any has one.
    pub(super) time: Option<Time>,
}

impl Display for Overview {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        if self.command.is_none() && self.tally.errors == 0 && self.time.is_none() {
            return Ok(());
        }
        f.write_str("<header lang=\"en\">\n")?;
        if let Some(command) = &self.command {
            write_command(f, command)?;
        }
        if self.tally.errors > 0 {
            self.write_errors(f)?;
        } else if self.command.as_ref().is_some_and(|command| !command.status.success()) {
            self.write_last_lines(f)?;
        }
        if let Some(time) = self.time {
            let zone = if matches!(time, Time::At(_)) { " (UTC)" } else { "" };
            let switch = r#"<input type="checkbox" id="times" tabindex="1" checked>"#;
            writeln!(f, "<label>{switch} Times{zone}</label>")?;
        }
        f.write_str("</header>")
    }
}

impl Overview {
    fn write_errors(&self, f: &mut Formatter<'_>) -> Result {
        let Tally { errors, warnings } = self.tally;
        write!(f, "<nav><h1><span class=\"errors\">{}</span>", Count(errors, "error"))?;
        if warnings > 0 {
            write!(f, " <span class=\"warnings\">{}</span>", Count(warnings, "warning"))?;
        }
        f.write_str("</h1><div>\n")?;
        let (mut path, mut previous, mut unlisted) = ("", "", errors);
        for entry in self.index.entries() {
            if entry.path != path {
                path = &entry.path;
                let heading = if path.is_empty() { "Outside any section" } else { path };
                writeln!(f, "<h2>{}</h2>", Escaped(heading))?;
            }
            entry.lead.iter().try_for_each(|line| write_link(f, line, " class=\"lead\"", None))?;
            let is_repeat = core::mem::replace(&mut previous, &entry.line.text) == entry.line.text;
            let class = if is_repeat { " class=\"repeat\"" } else { "" };
            write_link(f, &entry.line, class, entry.sequel.as_deref())?;
            unlisted -= 1;
        }
        f.write_str("</div>")?;
        if unlisted > 0 {
            write!(f, "<p>and {unlisted} more, marked in the margin</p>")?;
        }
        f.write_str("</nav>\n")
    }

    fn write_last_lines(&self, f: &mut Formatter<'_>) -> Result {
        let lines = self.index.last_lines();
        if lines.is_empty() {
            return Ok(());
        }
        f.write_str("<nav><h1>Last lines</h1><div>\n")?;
        lines.iter().try_for_each(|line| write_link(f, line, "", None))?;
        f.write_str("</div></nav>\n")
    }
}

fn write_command(f: &mut Formatter<'_>, command: &Command) -> Result {
    let class = if command.status.success() { "passed" } else { "errors" };
    write!(f, "<p><code>{}</code> <span><b class=\"{class}\">", Escaped(&command.line))?;
    match command.status.code() {
        Some(code) => write!(f, "exit status {code}")?,
        None => write!(f, "ended by {}", command.status)?,
    }
    writeln!(f, "</b> after {}</span></p>", Took(command.took))
}

/// The `tabindex` puts the link first for the keyboard, as it is for the eye.
fn write_link(f: &mut Formatter<'_>, line: &Quote, class: &str, sequel: Option<&str>) -> Result {
    let (number, text) = (line.number, Escaped(&line.text));
    write!(f, "<a href=\"#L{number}\" tabindex=\"1\"{class}><b>{number}</b> <samp>{text}</samp>")?;
    if let Some(sequel) = sequel {
        write!(f, " <samp>{}</samp>", Escaped(sequel))?;
    }
    f.write_str("</a>\n")
}
