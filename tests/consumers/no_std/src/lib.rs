#![no_std]

use core::fmt::{Result, Write};

use stylish::Stylize;

pub fn report(mut out: &mut dyn Write, volts: f32) -> Result {
    stylish::write!(stylish::ansi(&mut out), "{volts:>6.2(fg=red)}")?;
    stylish::write!(stylish::plain(&mut out), "{:s}", stylish::format_args!("{volts:(bold)}"))?;
    stylish::write!(stylish::html(&mut out), "{}", volts.green())?;
    stylish::write!(stylish::ansi(&mut out), "{(bold)}{volts} V{/}")?;
    out.write_str(stylish::ansi::literal!("{(bold)}volts{/}"))?;
    write!(out, "{}", volts.blue())
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {}
}
