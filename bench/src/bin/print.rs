//! `println!` of a line into a pipe, beside anstream with owo-colors.
//!
//! Each contender is a child process, which times itself and reports on standard error.

use std::error::Error;
use std::hint::black_box;
use std::process::{Command, Stdio};
use std::time::Instant;

use stylish_bench::as_ratio;

const LINES: u32 = 100_000;
const ROUNDS: usize = 9;

fn main() -> Result<(), Box<dyn Error>> {
    if let Some(contender) = std::env::args().nth(1) {
        print_lines(if contender == "stylish" { with_stylish } else { with_anstream });
        return Ok(());
    }
    for (title, colored) in [("println!, coloured", true), ("println!, piped", false)] {
        let (mut ours, mut peer) = (Vec::new(), Vec::new());
        for _ in 0..ROUNDS {
            let ((our_text, our_time), (peer_text, peer_time)) =
                (run("stylish", colored)?, run("anstream", colored)?);
            assert_eq!(our_text, peer_text);
            ours.push(our_time);
            peer.push(peer_time);
        }
        let [ours, peer] = [ours, peer].map(|mut times| {
            times.sort_by(f64::total_cmp);
            times[ROUNDS / 2]
        });
        let ratio = as_ratio(ours / peer);
        println!("{title}: {ours:.0} ns, anstream with owo-colors {peer:.0} ns  {ratio}");
    }
    Ok(())
}

/// The visible text that `contender` prints, and its nanoseconds for a line.
fn run(contender: &str, colored: bool) -> Result<(String, f64), Box<dyn Error>> {
    let mut command = Command::new(std::env::current_exe()?);
    command.arg(contender).env_clear().envs(colored.then_some(("CLICOLOR_FORCE", "1")));
    let output = command.stdin(Stdio::null()).output()?;
    let text = String::from_utf8(output.stdout)?;
    assert_eq!(text.contains('\x1b'), colored);
    let time = String::from_utf8(output.stderr)?.trim().parse()?;
    Ok((anstream::adapter::strip_str(&text).to_string(), time))
}

type Inputs = (&'static str, &'static str, &'static str, u32);

fn print_lines(print: fn(Inputs)) {
    let start = Instant::now();
    for _ in 0..LINES {
        print(black_box(("INFO", "server::http", "request completed", 42)));
    }
    eprintln!("{}", start.elapsed().as_secs_f64() * 1e9 / f64::from(LINES));
}

fn with_stylish((level, target, message, n): Inputs) {
    stylish::println!("{level:(fg=green,bold)} {target:(fg=cyan)}: {message} in {n:(fg=red)} ms");
}

fn with_anstream((level, target, message, n): Inputs) {
    use owo_colors::OwoColorize;
    anstream::println!("{} {}: {message} in {} ms", level.green().bold(), target.cyan(), n.red());
}
