fn main() {
    cfe_build::compile("src/list.cfe");
}
