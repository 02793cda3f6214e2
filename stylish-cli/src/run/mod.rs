//! `stylish run`: a command under a pseudo-terminal, shown live and saved as a page.

mod command;
mod pty;
mod session;
mod terminal;

use std::io::{self, IsTerminal};
use std::os::unix::process::ExitStatusExt;
use std::process::{ExitCode, ExitStatus};

use stylish::Color;

use self::session::{Session, StartError};
use crate::args::RunArgs;
use crate::input::Input;
use crate::output::Output;
use crate::report::{self, Context, Error};

const PTY: &str = "pseudo-terminal";

pub(crate) fn run(args: &RunArgs) -> Result<ExitCode, Error> {
    let (output, sink) = Output::open(&args.output, &[Input::stdin()])?;
    let session = match Session::start(args, &output) {
        Ok(session) => session,
        Err(StartError::Terminal(cause)) => return Err(cause).about(PTY),
        Err(StartError::Command(cause)) => {
            // The statuses that a shell gives.
            let status = if cause.kind() == io::ErrorKind::NotFound { 127 } else { 126 };
            report::error(&Error::new(args.command[0].display(), cause.to_string()));
            return Ok(ExitCode::from(status));
        }
    };

    let words: Vec<_> = args.command.iter().map(|word| word.to_string_lossy()).collect();
    let ended = session.record(args.look.page(sink, Some(words.join(" ")))).about(PTY)?;
    let sink = ended.writer.and_then(|page| page.finish());

    let name = output.name.clone();
    match sink.about(&name).and_then(|sink| output.commit(sink)) {
        Ok(()) if io::stderr().is_terminal() => report::say("saved", Color::Green, name),
        Ok(()) => {}
        Err(error) if error.is_broken_pipe() => {}
        Err(error) if ended.status.success() => return Err(error),
        Err(error) => report::error(&error),
    }
    Ok(exit_code(ended.status))
}

fn exit_code(status: ExitStatus) -> ExitCode {
    let code = status.code().or(status.signal().map(|signal| 128 + signal));
    code.and_then(|code| u8::try_from(code).ok()).map_or(ExitCode::FAILURE, ExitCode::from)
}
