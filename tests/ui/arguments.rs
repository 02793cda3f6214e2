fn main() {
    let format = "{}";
    stylish::print!();
    stylish::println!(format, 1);
    stylish::println!("{} {:(bold)}", 1);
    stylish::println!("{:(fg=1$)}", 1);
    stylish::println!("{}", 1, 2);
    stylish::println!("{}", 1, extra = 2);
    stylish::println!("{a}", a = 1, a = 2);
    stylish::println!("{a} {}", a = 1, 2);
    stylish::println!("{missing:(bold)}");
}
