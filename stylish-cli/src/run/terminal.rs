//! The terminal that `stylish` itself runs in, if there is one.

use std::io;
use std::os::fd::AsFd;

use rustix::termios::{self, OptionalActions, Termios};

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Size {
    pub(super) rows: u16,
    pub(super) columns: u16,
}

impl Size {
    const WITHOUT_TERMINAL: Self = Self { rows: 40, columns: 120 };

    /// The size of the terminal, with its width replaced by `columns`.
    pub(super) fn current(columns: Option<u16>) -> Self {
        let size = [io::stdout().as_fd(), io::stderr().as_fd(), io::stdin().as_fd()]
            .into_iter()
            .filter_map(|stream| termios::tcgetwinsize(stream).ok())
            .find(|size| size.ws_row > 0 && size.ws_col > 1)
            .map_or(Self::WITHOUT_TERMINAL, |size| Self {
                rows: size.ws_row,
                columns: size.ws_col,
            });
        Self { columns: columns.unwrap_or(size.columns), ..size }
    }
}

/// Whether standard input is a terminal that another job has the use of. Reading from it or
/// changing its mode would stop this process.
pub(super) fn is_in_background() -> bool {
    termios::tcgetpgrp(io::stdin()).is_ok_and(|group| group != rustix::process::getpgrp())
}

/// While this lives every key, Ctrl-C included, is input for the command.
pub(super) struct RawMode(Termios);

impl RawMode {
    pub(super) fn enter() -> Option<Self> {
        let original = termios::tcgetattr(io::stdin()).ok().filter(|_| !is_in_background())?;
        let mut raw = original.clone();
        raw.make_raw();
        termios::tcsetattr(io::stdin(), OptionalActions::Now, &raw).ok()?;
        Some(Self(original))
    }
}

impl Drop for RawMode {
    fn drop(&mut self) {
        // This fails only when the terminal is gone.
        let _ = termios::tcsetattr(io::stdin(), OptionalActions::Drain, &self.0);
    }
}
