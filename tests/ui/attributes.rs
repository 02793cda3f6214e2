fn main() {
    let (x, color) = (1, stylish::Color::Red);
    stylish::println!("{:(fg=rde)}", x);
    stylish::println!("{:(blod)}", x);
    stylish::println!("{:(red)}", x);
    stylish::println!("{:(fg=300)}", x);
    stylish::println!("{:(bg=#12345)}", x);
    stylish::println!("{:(fg)}", x);
    stylish::println!("{:(bold=yes)}", x);
    stylish::println!("{:(bold,,italic)}", x);
    stylish::println!("{:(underline=wavy)}", x);
    stylish::println!("{:(fg=color)}", x);
    stylish::println!("{:(fg=$)}", x);
    stylish::println!("{:(bold=color$)}", x);
    stylish::println!("{:(link=https://example.com)}", x);
    stylish::println!("<:(fgg=red)>", x);
    stylish::println!("<x:(blod)>");
}
