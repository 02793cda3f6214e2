struct Opaque;

fn main() {
    stylish::println!("{}", Opaque);
    stylish::println!("{:s}", Opaque);
    stylish::println!("{:(fg=color$)}", 1, color = "red");
    stylish::println!("{:(style=style$)}", 1, style = stylish::Color::Red);
    stylish::println!("{:(link=url$)}", 1, url = Opaque);
    stylish::println!("{:width$}", 1, width = 2_u8);
}
