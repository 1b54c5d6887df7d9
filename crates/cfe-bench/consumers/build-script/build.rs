fn main() {
    cfe_build::compile("src/calc.cfe");
}
