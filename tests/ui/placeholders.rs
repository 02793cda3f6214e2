fn main() {
    let x = (1, 2);
    stylish::println!("open {:(bold)", x.0);
    stylish::println!("close }");
    stylish::println!("{:(bold}", x.0);
    stylish::println!("{(bold)}", x.0);
    stylish::println!("{:bold}", x.0);
    stylish::println!("{:?(bold)}", x);
    stylish::println!("{:(bold)>8}", x.0);
    stylish::println!("{:q}", x.0);
    stylish::println!("{:70000}", x.0);
    stylish::println!("{x.0}");
    stylish::println!("{_}");
    stylish::println!("{r#type}");
    stylish::println!("{a🦀}");
}
