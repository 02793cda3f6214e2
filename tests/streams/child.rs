//! Runs part of a test in a process of its own, whose streams the test can choose.

use std::process::Command;

/// Stands between the harness's output and the child's.
const START: &str = "<start>\n";

/// In the child, runs `work` and exits as `main` would. In the test, gives the command for that.
pub(crate) fn child(work: fn()) -> Command {
    if std::env::var_os("STREAMS_CHILD").is_some() {
        print!("{START}");
        std::process::exit(if std::panic::catch_unwind(work).is_ok() { 0 } else { 101 });
    }
    let mut command = Command::new(std::env::current_exe().unwrap());
    command.args(["--exact", std::thread::current().name().unwrap(), "--nocapture"]);
    let steering = ["NO_COLOR", "FORCE_COLOR", "CLICOLOR", "CLICOLOR_FORCE", "ALWAYS_COLOR"];
    for name in steering.into_iter().chain(["TERM", "COLORTERM", "COLUMNS"]) {
        command.env_remove(name);
    }
    command.env("STREAMS_CHILD", "1");
    command
}

/// What `work` wrote, out of all that the child did.
pub(crate) fn own_output(stdout: &[u8]) -> String {
    let stdout = String::from_utf8_lossy(stdout).replace("\r\n", "\n");
    stdout.split_once(START).unwrap().1.to_owned()
}

pub(crate) fn stdout_of(command: &mut Command) -> String {
    own_output(&command.output().unwrap().stdout)
}
