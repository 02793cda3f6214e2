//! Renders a diagnostic from codespan-reporting, which knows only termcolor, as an HTML page.

use codespan_reporting::diagnostic::{Diagnostic, Label};
use codespan_reporting::files::SimpleFile;
use codespan_reporting::term::{Config, emit_to_write_style};
use stylish::html::Page;
use stylish::termcolor::Compat;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let file = SimpleFile::new("main.rs", "let names: Vec<&str> = 3;\n");
    let diagnostic =
        Diagnostic::error().with_code("E0308").with_message("mismatched types").with_labels(vec![
            Label::primary((), 23..24).with_message("expected `Vec<&str>`, found an integer"),
            Label::secondary((), 11..20).with_message("expected because of this"),
        ]);

    let mut out = Compat::new(Page::new(std::io::stdout()).title("main.rs"));
    emit_to_write_style(&mut out, &Config::default(), &file, &diagnostic)?;
    out.finish()?.finish()?;
    Ok(())
}
