#![deny(warnings)]

use stylish::{ColorChoice, Stylize};

stylish::theme! { struct Theme { error: "fg=red" } }

fn main() -> Result<(), stylish::ParseThemeError> {
    let mut theme = Theme::DEFAULT;
    theme.apply("error=magenta")?;
    let names: stylish::String = stylish::format!("{}", stylish::join(["a", "b"], ", "));
    stylish::with_color_choice(ColorChoice::Always, || {
        stylish::println!("{:(theme.error$)} {names}", "no".bold());
    });
    Ok(())
}
