stylish::theme! { pub struct Theme { low: "fg=red,bold" } }

pub fn status(volts: f32, theme: &Theme) -> Result<heapless::String<32>, core::fmt::Error> {
    let mut out = stylish::ansi(heapless::String::new());
    stylish::write!(out, "battery {volts:.1(theme.low$)} V")?;
    out.finish()
}
