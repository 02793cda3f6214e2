//! The life of the command: its output goes to the live view and to a writer until it ends.

use std::io::{self, IsTerminal, Write};
use std::process::{Child, ExitStatus};
use std::time::{Duration, Instant};

use rustix::process::Pid;
use signal_hook::iterator::Signals;
use stylish_ci::{Options, Reader};

use super::command::{self, BrokenPipe};
use super::pty::Master;
use super::terminal::{Keyboard, Size};
use crate::args::RunArgs;
use crate::feed::{Event, Feed};
use crate::output::Output;
use crate::{report, signals};

pub(super) enum StartError {
    Terminal(io::Error),
    Command(io::Error),
}

impl From<io::Error> for StartError {
    fn from(cause: io::Error) -> Self {
        Self::Terminal(cause)
    }
}

pub(super) struct Session<'a> {
    args: &'a RunArgs,
    master: Master,
    pub(super) size: Size,
    child: Child,
    started: Instant,
    live: Box<dyn Write>,
    keyboard: Option<Keyboard>,
}

pub(super) struct Ended<W> {
    /// The writer, or the reason that it could not take all of the output.
    pub(super) writer: io::Result<W>,
    /// The command line and the title, without the secrets that the command asked to mask.
    pub(super) line: String,
    pub(super) title: String,
    pub(super) status: ExitStatus,
    pub(super) duration: Duration,
}

impl<'a> Session<'a> {
    pub(super) fn start(args: &'a RunArgs, output: &Output) -> Result<Self, StartError> {
        // With the page on standard output, the live view has to go elsewhere.
        let (is_watched, live): (_, Box<dyn Write>) = if output.is_stdout {
            (io::stderr().is_terminal(), Box::new(io::stderr()))
        } else {
            (io::stdout().is_terminal(), Box::new(io::stdout()))
        };
        let (size, keyboard) = (Size::current(args), Keyboard::find());
        let (master, slave) = Master::open(size, keyboard.as_ref())?;
        // Signals are caught first, so that none can end this process with the page unsaved.
        let signals = Signals::new(signals::ending())?;
        let started = Instant::now();
        let child = command::spawn(&args.command, slave, is_watched && keyboard.is_some())
            .map_err(StartError::Command)?;
        command::pass_signals(signals, &master, &child)?;
        if let Some(keyboard) = &keyboard {
            keyboard.take_all_keys()?;
            master.pass_keys()?;
        }
        Ok(Self { args, master, size, child, started, live, keyboard })
    }

    /// If the live view or `writer` fails, the command and the other one go on, unless the cause is
    /// a closed pipe or a full image.
    pub(super) fn record<W: stylish::io::Write>(mut self, writer: W) -> io::Result<Ended<W>> {
        let mut reader = Reader::new(writer, Options::terminal(self.size.columns, self.size.rows));
        let mut recorded = Ok(());
        let master = self.master.clone();
        let mut feed = Feed::live(|| Ok(master))?;
        let mut broken_pipe = BrokenPipe::default();
        let mut duration = None;
        loop {
            let is_running = self.child.try_wait()?.is_none();
            if !is_running {
                duration.get_or_insert(self.started.elapsed());
                // A process that it left running may never close the terminal.
                feed.wind_down();
            }
            match feed.next()? {
                Event::Data(bytes) => {
                    let shown = self.live.write_all(bytes).and_then(|()| self.live.flush());
                    recorded = recorded.and_then(|()| reader.write_all(bytes));
                    if is_running
                        && (takes_no_more(&shown) || takes_no_more(&recorded))
                        && let Some(signal) = broken_pipe.next_signal()
                    {
                        self.master.signal(Pid::from_child(&self.child), signal);
                    }
                }
                Event::Tick => {
                    let size = Size::current(self.args);
                    if size != self.size && self.master.resize(size).is_ok() {
                        self.size = size;
                        recorded = recorded
                            .and_then(|()| reader.resize(Some(size.columns), Some(size.rows)));
                    }
                }
                Event::End => break,
            }
        }
        let status = self.child.wait()?;
        let duration = duration.unwrap_or(self.started.elapsed());
        drop(self.keyboard);
        let line = command::line(&self.args.command);
        let (title, line) =
            (reader.masked(self.args.look.title().unwrap_or(&line)), reader.masked(&line));
        let writer = recorded.and_then(|()| reader.finish()).map(|(writer, warnings)| {
            warnings.iter().for_each(|warning| report::warning("the command's output", warning));
            writer
        });
        Ok(Ended { writer, line, title, status, duration })
    }
}

fn takes_no_more<T>(result: &io::Result<T>) -> bool {
    let kind = result.as_ref().err().map(io::Error::kind);
    matches!(kind, Some(io::ErrorKind::BrokenPipe | io::ErrorKind::FileTooLarge))
}
