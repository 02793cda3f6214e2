fn bytes(out: &mut impl std::io::Write) {
    let _ = stylish::write!(out, "{:(bold)}", 1);
}

fn text(f: &mut std::fmt::Formatter<'_>) {
    let _ = stylish::writeln!(f, "{:(bold)}", 1);
}

fn main() {
    let _ = (bytes(&mut Vec::new()), text);
}
