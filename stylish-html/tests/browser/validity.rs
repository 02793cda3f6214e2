//! Pages before the Nu HTML checker.

use std::os::unix::process::ExitStatusExt;
use std::process::{Command, ExitStatus};
use std::time::Duration;

use stylish::html::Page;
use tempfile::TempDir;

#[test]
#[ignore = "needs Java, and VNU_JAR set to the path of vnu.jar"]
fn pages_pass_the_nu_checker() {
    let mut links = Page::new(Vec::new()).allow_file_links();
    let odd: String =
        (0..0xa1).chain([0x2028, 0x3000, 0xfffe]).filter_map(char::from_u32).collect();
    for start in ["https://x/", "https://x/?", "https://[::1]/#", "https://", "file:///", "mailto:"]
    {
        for url in odd.chars().map(|c| format!("{start}a{c}b")) {
            stylish::writeln!(links, "{:(link=url$)} {url}", "link").unwrap();
        }
    }
    links.set_command("make <all>", ExitStatus::from_raw(9), Duration::ZERO);

    let folder = TempDir::new().unwrap();
    std::fs::write(folder.path().join("links.html"), links.finish().unwrap()).unwrap();
    std::fs::write(folder.path().join("job.html"), crate::sections::job()).unwrap();
    let stages = crate::sections::stages("ERROR: script returned exit code 1");
    std::fs::write(folder.path().join("stages.html"), stages).unwrap();
    let jar = std::env::var_os("VNU_JAR").expect("VNU_JAR is not set");
    let report = Command::new("java").arg("-jar").arg(jar).arg(folder.path()).output().unwrap();
    let report = String::from_utf8_lossy(&report.stderr);
    // Its CSS checker lags behind browsers, and the other tests show that the rules work.
    let faults: Vec<_> = report.lines().filter(|line| !line.contains("error: CSS:")).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
