//! Our end of the pseudo-terminal, and what is passed through it to the command.

use std::io::{self, IsTerminal, Read, Write};
use std::process::Child;
use std::sync::{Arc, OnceLock};
use std::thread;

use pty_process::blocking::{Pts, Pty};
use rustix::process::{Pid, Signal, kill_process_group};
use rustix::termios::{self, LocalModes, OptionalActions, SpecialCodeIndex};

use super::terminal::{self, Size};
use crate::feed;

/// A terminal drops what goes beyond some length of a line, which is 1024 bytes at the least.
const INPUT_CHUNK: usize = 512;

#[derive(Clone)]
pub(super) struct Master(Arc<Pty>);

impl Master {
    pub(super) fn open(size: Size) -> io::Result<(Self, Pts)> {
        let (master, slave) = pty_process::blocking::open().map_err(io_error)?;
        let master = Self(Arc::new(master));
        master.resize(size)?;
        if !io::stdin().is_terminal() {
            // Piped input is not typed, so it must not show up in the output.
            let mut modes = termios::tcgetattr(&slave)?;
            modes.local_modes.remove(LocalModes::ECHO);
            termios::tcsetattr(&slave, OptionalActions::Now, &modes)?;
        }
        Ok((master, slave))
    }

    pub(super) fn resize(&self, size: Size) -> io::Result<()> {
        self.0.resize(pty_process::Size::new(size.rows, size.columns)).map_err(io_error)
    }

    fn send(&self, keys: &[u8]) -> io::Result<()> {
        (&*self.0).write_all(keys)
    }

    /// Types what comes from a file or a pipe, and then Ctrl-D.
    fn type_piped(&self, input: &mut impl Read) -> io::Result<()> {
        let mut buffer = [0; INPUT_CHUNK];
        loop {
            let chunk = feed::read(input, &mut buffer).unwrap_or(None);
            let modes = termios::tcgetattr(&*self.0)?;
            let end_of_file = [modes.special_codes[SpecialCodeIndex::VEOF]];
            let Some(chunk) = chunk else { return self.send(&end_of_file) };
            self.send(chunk)?;
            // In mid-line, Ctrl-D only hands over what has been typed so far.
            let ends_line = matches!(chunk, [.., b'\n' | b'\r']);
            if modes.local_modes.contains(LocalModes::ICANON) && !ends_line {
                self.send(&end_of_file)?;
            }
        }
    }
}

impl Read for Master {
    fn read(&mut self, buf: &mut [u8]) -> io::Result<usize> {
        match (&*self.0).read(buf) {
            // This is how Linux says that the other end has been closed.
            Err(error) if error.raw_os_error() == Some(rustix::io::Errno::IO.raw_os_error()) => {
                Ok(0)
            }
            result => result,
        }
    }
}

/// Passes standard input on, in a thread that lasts as long as either end does.
pub(super) fn pass_input(master: &Master) -> io::Result<()> {
    if !terminal::is_in_background() {
        let master = master.clone();
        thread::Builder::new().spawn(move || match io::stdin() {
            mut keys if keys.is_terminal() => io::copy(&mut keys, &mut &*master.0).map(drop),
            mut piped => master.type_piped(&mut piped),
        })?;
    }
    Ok(())
}

/// Passes the signals that would end this process on to the command.
pub(super) struct Signals(Arc<OnceLock<Pid>>);

impl Signals {
    pub(super) fn catch(master: &Master) -> io::Result<Self> {
        let command = Arc::new(OnceLock::new());
        let (master, leader) = (master.clone(), Arc::clone(&command));
        crate::signals::handle(move |number| {
            let leader = *leader.wait();
            let Some(signal) = Signal::from_named_raw(number) else { return };
            // Like Ctrl-C, it goes to the job in the foreground, which may be one of a shell's.
            let group = termios::tcgetpgrp(&*master.0).unwrap_or(leader);
            let _ = kill_process_group(group, signal);
            if group != leader && signal != Signal::INT {
                let _ = kill_process_group(leader, signal);
            }
        })?;
        Ok(Self(command))
    }

    pub(super) fn pass_to(self, command: &Child) {
        self.0.get_or_init(|| Pid::from_child(command));
    }
}

pub(super) fn io_error(error: pty_process::Error) -> io::Error {
    match error {
        pty_process::Error::Io(error) => error,
        other => io::Error::other(other),
    }
}
