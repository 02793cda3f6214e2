//! One log line with three strings and an integer, through every back end.

use std::fmt::Write as _;
use std::hint::black_box;

use termcolor::{Color, ColorSpec, WriteColor};

use crate::row::Role::{Ours, Peer, Reference};
use crate::row::Row;

type Inputs = (&'static str, &'static str, &'static str, u32);

const USUAL: Inputs = ("INFO", "server::http", "request completed", 42);
const LONG: Inputs = (
    "WARNING",
    "storage::compaction::scheduler",
    "the level holds more tables than its target allows, so writes will stall until the compaction \
     that is now running has finished; consider raising the number of background threads or \
     lowering the rate of ingest",
    1_234_567,
);
const SHORT: Inputs = ("I", "a", "ok", 7);
const MARKUP: Inputs = ("<T>", "Vec<Box<dyn A>>", "if a < b && b < c { \"<&>\" } else { &d }", 42);

macro_rules! the_line {
    ($library:ident, $out:expr, $inputs:expr) => {{
        let (level, target, message, n) = black_box($inputs);
        $library::write!(
            $out,
            "{:(fg=green,bold)} {:(fg=cyan)}: {} in {:(fg=red)} ms\n",
            level,
            target,
            message,
            n
        )
        .unwrap()
    }};
}

pub fn rows() -> Vec<Row> {
    stylish::set_color_choice(stylish::ColorChoice::Always);
    vec![
        ansi("the line, ANSI", USUAL)
            .text(Peer, "color-print", |out| {
                let (level, target, message, n) = black_box(USUAL);
                color_print::cwrite!(
                    out,
                    "<g,s>{level}</> <c>{target}</>: {message} in <r>{n}</> ms\n"
                )
                .unwrap();
            })
            .text(Reference, "stylish 0.1", |out| {
                the_line!(stylish_01, stylish_01::ansi(out), USUAL)
            })
            .text(Reference, "floor: push_str", floor),
        regions(),
        Row::new("the line, ANSI, dyn")
            .bytes(Ours, "&mut dyn stylish::io::Write", |out| {
                let out: &mut dyn stylish::io::Write = &mut stylish::io::ansi(out);
                the_line!(stylish, black_box(out), USUAL);
            })
            .bytes(Ours, "over &mut dyn std::io::Write", |out| {
                let out: &mut dyn std::io::Write = out;
                the_line!(stylish, stylish::io::ansi(black_box(out)), USUAL);
            })
            .bytes(Peer, "termcolor", |out| {
                let out: &mut dyn WriteColor = &mut termcolor::Ansi::new(out);
                with_termcolor(black_box(out), USUAL).unwrap();
            }),
        Row::new("the line, plain")
            .text(Ours, "stylish fmt", |out| the_line!(stylish, stylish::plain(out), USUAL))
            .bytes(Ours, "stylish io", |out| the_line!(stylish, stylish::io::plain(out), USUAL))
            .text(Peer, "std::write!", |out| {
                let (level, target, message, n) = black_box(USUAL);
                writeln!(out, "{level} {target}: {message} in {n} ms").unwrap();
            }),
        html("the line, HTML", USUAL),
        Row::new("the line, chaining in std::write!")
            .text(Ours, "stylish", |out| {
                use stylish::Stylize;
                let (level, target, message, n) = black_box(USUAL);
                writeln!(
                    out,
                    "{} {}: {message} in {} ms",
                    level.green().bold(),
                    target.cyan(),
                    n.red()
                )
                .unwrap();
            })
            .text(Peer, "owo-colors", |out| with_owo_colors(out, USUAL)),
        ansi("short text, ANSI", SHORT),
        ansi("long text, ANSI", LONG),
        ansi("text full of <&, ANSI", MARKUP),
        html("long text, HTML", LONG),
        html("text full of <&, HTML", MARKUP),
    ]
}

fn ansi(title: &str, inputs: Inputs) -> Row {
    Row::new(title)
        .text(Ours, "stylish fmt", move |out| the_line!(stylish, stylish::ansi(out), inputs))
        .bytes(Ours, "stylish io", move |out| the_line!(stylish, stylish::io::ansi(out), inputs))
        .text(Peer, "owo-colors", move |out| with_owo_colors(out, inputs))
        .bytes(Peer, "termcolor", move |out| {
            with_termcolor(&mut termcolor::Ansi::new(out), inputs).unwrap()
        })
        .text(Peer, "anstyle", move |out| {
            use anstyle::AnsiColor::{Cyan, Green, Red};
            let (level, target, message, n) = black_box(inputs);
            let (a, b, c) = (Green.on_default().bold(), Cyan.on_default(), Red.on_default());
            writeln!(out, "{a}{level}{a:#} {b}{target}{b:#}: {message} in {c}{n}{c:#} ms").unwrap();
        })
        .text(Peer, "yansi", move |out| {
            use yansi::Paint;
            let (level, target, message, n) = black_box(inputs);
            writeln!(
                out,
                "{} {}: {message} in {} ms",
                level.green().bold(),
                target.cyan(),
                n.red()
            )
            .unwrap();
        })
}

fn regions() -> Row {
    macro_rules! ours {
        ($out:expr) => {{
            let (_, target, message, n) = black_box(USUAL);
            stylish::writeln!(
                $out,
                "{(fg=green,bold)}INFO{/} {(fg=cyan)}{target}:{/} {message} in {(fg=red)}{n} ms{/}"
            )
            .unwrap()
        }};
    }
    Row::new("regions, ANSI")
        .text(Ours, "stylish fmt", |out| ours!(stylish::ansi(out)))
        .bytes(Ours, "stylish io", |out| ours!(stylish::io::ansi(out)))
        .text(Peer, "color-print", |out| {
            let (_, target, message, n) = black_box(USUAL);
            color_print::cwrite!(out, "<g,s>INFO</> <c>{target}:</> {message} in <r>{n} ms</>\n")
                .unwrap();
        })
}

fn html(title: &str, inputs: Inputs) -> Row {
    Row::new(title)
        .text(Ours, "stylish fmt", move |out| the_line!(stylish, stylish::html(out), inputs))
        .bytes(Ours, "stylish io", move |out| the_line!(stylish, stylish::io::html(out), inputs))
        .text(Peer, "stylish 0.1", move |out| the_line!(stylish_01, stylish_01::html(out), inputs))
}

fn with_owo_colors(out: &mut String, inputs: Inputs) {
    use owo_colors::OwoColorize;
    let (level, target, message, n) = black_box(inputs);
    writeln!(out, "{} {}: {message} in {} ms", level.green().bold(), target.cyan(), n.red())
        .unwrap();
}

/// Tuned: lone strings skip `core::fmt`, and a colour is not preceded by a reset.
fn with_termcolor(out: &mut (impl WriteColor + ?Sized), inputs: Inputs) -> std::io::Result<()> {
    let (level, target, message, n) = black_box(inputs);
    let spec = |color| ColorSpec::new().set_reset(false).set_fg(Some(color)).clone();
    out.set_color(spec(Color::Green).set_bold(true))?;
    out.write_all(level.as_bytes())?;
    out.reset()?;
    out.write_all(b" ")?;
    out.set_color(&spec(Color::Cyan))?;
    out.write_all(target.as_bytes())?;
    out.reset()?;
    write!(out, ": {message} in ")?;
    out.set_color(&spec(Color::Red))?;
    write!(out, "{n}")?;
    out.reset()?;
    out.write_all(b" ms\n")
}

/// The same bytes with no formatting at all, the number included.
fn floor(out: &mut String) {
    let (level, target, message, n) = black_box((USUAL.0, USUAL.1, USUAL.2, "42"));
    out.push_str("\x1b[32;1m");
    out.push_str(level);
    out.push_str("\x1b[0m \x1b[36m");
    out.push_str(target);
    out.push_str("\x1b[0m: ");
    out.push_str(message);
    out.push_str(" in \x1b[31m");
    out.push_str(n);
    out.push_str("\x1b[0m ms\n");
}
