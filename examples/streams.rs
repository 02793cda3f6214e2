//! Prints to both standard streams, each coloured or not as suits it. Try `>file`, `2>file` and
//! `NO_COLOR=1`. An argument, `always` or `never`, stands for a `--color` flag.

use stylish::{Stream, Stylize};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    if let Some(choice) = std::env::args().nth(1) {
        stylish::set_color_choice(choice.parse()?);
    }

    stylish::println!("{(fg=#ff8800,bold)}out{/} macro");
    stylish::writeln!(stylish::stdout(), "{(fg=green)}out{/} writer")?;
    println!("{} chained", "out".blue());

    stylish::eprintln!("{(fg=#ff8800,bold)}err{/} macro");
    stylish::writeln!(stylish::stderr(), "{(fg=green)}err{/} writer")?;
    eprintln!("{} chained", "err".blue().stream(Stream::Stderr));
    Ok(())
}
