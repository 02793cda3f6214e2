//! The signals that ask a process to end.

use std::{fs, io, thread};

use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
use signal_hook::iterator::Signals;

/// From now on, calls `handler` in a thread for each of them, instead of ending.
pub(crate) fn handle(handler: impl FnMut(i32) + Send + 'static) -> io::Result<()> {
    let ending =
        [SIGINT, SIGQUIT, SIGTERM].into_iter().chain((!ignores_hangup()).then_some(SIGHUP));
    let mut signals = Signals::new(ending)?;
    thread::Builder::new().spawn(move || signals.forever().for_each(handler))?;
    Ok(())
}

/// Whether this process runs under `nohup`. Only Linux tells without unsafe code.
fn ignores_hangup() -> bool {
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
    mask.and_then(|mask| u64::from_str_radix(mask.trim(), 16).ok())
        .is_some_and(|mask| mask >> (SIGHUP - 1) & 1 == 1)
}
