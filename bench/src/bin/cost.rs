//! What a program pays besides time: its clean build, and code for each call site.

use std::error::Error;
use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use stylish_bench::as_ratio;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const CALL_SITES: u64 = 100;
const BUILDS: usize = 3;

const OUR_PROGRAM: &str = r#"fn main() {
    let (a, b, c, n) = ("a", "b", "c", 1);
    stylish::println!("{a:(fg=green,bold)} {b:(fg=cyan)}: {c} in {n:(fg=red)} ms");
}"#;

const PEER_PROGRAM: &str = r#"fn main() {
    use owo_colors::OwoColorize;
    let (a, b, c, n) = ("a", "b", "c", 1);
    anstream::println!("{} {}: {c} in {} ms", a.green().bold(), b.cyan(), n.red());
}"#;

fn main() -> Result<()> {
    let bench = Path::new(env!("CARGO_MANIFEST_DIR"));
    let path = format!("path = {:?}", bench.join(".."));
    let ours = Program::new(bench, "ours", &format!("stylish = {{ {path} }}"))?;
    let lean = format!("stylish = {{ {path}, default-features = false, features = [\"print\"] }}");
    let lean = Program::new(bench, "lean", &lean)?;
    let old = Program::new(
        bench,
        "old",
        r#"stylish = { version = "0.1", features = ["ansi", "html", "plain"] }"#,
    )?;

    let peer = Program::new(
        bench,
        "peer",
        "anstream = \"1\"
owo-colors = \"4\"",
    )?;

    ours.write_main(OUR_PROGRAM)?;
    lean.write_main(OUR_PROGRAM)?;
    peer.write_main(PEER_PROGRAM)?;
    for profile in ["dev", "release"] {
        let mut times = [f64::MAX; 3];
        for _ in 0..BUILDS {
            for (time, program) in times.iter_mut().zip([&lean, &ours, &peer]) {
                *time = time.min(program.clean_build_seconds(profile)?);
            }
        }
        let [lean_time, our_time, peer_time] = times;
        println!("clean {profile} build of anstream with owo-colors: {peer_time:.1} s");
        for (features, time) in [("`print`", lean_time), ("the default features", our_time)] {
            println!("  with {features}: {time:.1} s  {:.2} x", time / peer_time);
        }
    }

    let ((our_one, our_many), (old_one, old_many)) = (ours.sizes()?, old.sizes()?);
    let rows = [
        (format!("stripped binary with {CALL_SITES} more call sites"), our_many, old_many),
        (
            "each of those call sites".into(),
            (our_many - our_one) / CALL_SITES,
            (old_many - old_one) / CALL_SITES,
        ),
    ];
    for (what, ours, old) in rows {
        println!("{what}: {ours} B, stylish 0.1 {old} B  {}", as_ratio(ours as f64 / old as f64));
    }
    Ok(())
}

/// A small crate that depends on stylish or a peer.
struct Program(PathBuf);

impl Program {
    fn new(bench: &Path, name: &str, dependencies: &str) -> Result<Self> {
        let program = Self(bench.join("target/cost").join(name));
        fs::create_dir_all(program.0.join("src"))?;
        let manifest = format!(
            "[workspace]\n[package]\nname = \"program\"\nedition = \"2021\"\n\
             [dependencies]\n{dependencies}\n[profile.release]\nstrip = true\n"
        );
        fs::write(program.0.join("Cargo.toml"), manifest)?;
        program.write_main("")?;
        program.cargo(&["fetch"])?;
        Ok(program)
    }

    fn write_source(&self, call_sites: u64) -> Result<()> {
        let (mut source, mut calls) = (String::new(), String::new());
        for site in 0..call_sites {
            writeln!(
                source,
                r#"#[inline(never)]
                fn line{site}(out: &mut stylish::Ansi<String>, (a, b, c, n): (&str, &str, &str, u32)) {{
                    stylish::write!(out, "{{a:(fg=green,bold)}} {{b:(fg=cyan)}}: {{c}} {site} {{n:(fg=red)}} ms\n").unwrap();
                }}"#
            )?;
            writeln!(calls, r#"line{site}(&mut out, std::hint::black_box(("a", "b", "c", 1)));"#)?;
        }
        writeln!(
            source,
            r#"fn main() {{
                let mut out = stylish::ansi(String::new());
                {calls}
                print!("{{}}", out.finish().unwrap());
            }}"#
        )?;
        self.write_main(&source)
    }

    fn write_main(&self, source: &str) -> Result<()> {
        Ok(fs::write(self.0.join("src/main.rs"), source)?)
    }

    fn clean_build_seconds(&self, profile: &str) -> Result<f64> {
        self.cargo(&["clean"])?;
        let start = Instant::now();
        self.cargo(&["build", "--profile", profile])?;
        Ok(start.elapsed().as_secs_f64())
    }

    /// The size of the binary with one call site, and with `CALL_SITES` more.
    fn sizes(&self) -> Result<(u64, u64)> {
        let size = |call_sites| -> Result<u64> {
            self.write_source(call_sites)?;
            self.cargo(&["build", "--release"])?;
            let binary = format!("target/release/program{}", std::env::consts::EXE_SUFFIX);
            Ok(fs::metadata(self.0.join(binary))?.len())
        };
        Ok((size(1)?, size(1 + CALL_SITES)?))
    }

    fn cargo(&self, args: &[&str]) -> Result<()> {
        let mut command = Command::new(env!("CARGO"));
        command.args(args).arg("--quiet").current_dir(&self.0).env_remove("CARGO_TARGET_DIR");
        // Cargo builds a path dependency incrementally, and one from a registry not.
        command.env("CARGO_INCREMENTAL", "0");
        if command.status()?.success() {
            Ok(())
        } else {
            Err(format!("cargo {args:?} failed").into())
        }
    }
}
