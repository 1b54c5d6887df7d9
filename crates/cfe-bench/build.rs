fn main() -> Result<(), cfe_build::Error> {
    cfe_build::Config::new().directory("grammars").compile()
}
