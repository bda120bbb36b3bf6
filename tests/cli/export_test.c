#include "shell.h"

#include <png.h>

static void export_with(const char *arguments)
{
    const Outcome outcome = shell("unset DISPLAY; \"$H\" export %s", arguments);
    assert_string_equal(outcome.err, "");
    assert_int_equal(outcome.status, 0);
}

typedef struct {
    png_image image;
    uint8_t *grey;
} Picture;

static Picture picture_of(const char *path)
{
    Picture picture = {{.version = PNG_IMAGE_VERSION}};
    assert_true(png_image_begin_read_from_file(&picture.image, path));
    picture.image.format = PNG_FORMAT_GRAY;
    picture.grey = hanoi_allocate(picture.image.width, picture.image.height);
    assert_true(png_image_finish_read(&picture.image, NULL, picture.grey, 0, NULL));
    return picture;
}

/* The share of the first picture's dark pixels that are light in the second. */
static double share_missing(const char *path, const char *other_path)
{
    const Picture a = picture_of(path);
    const Picture b = picture_of(other_path);
    assert_true(a.image.width == b.image.width && a.image.height == b.image.height);
    double dark = 0;
    double missing = 0;
    for (size_t i = 0; i < (size_t)a.image.width * a.image.height; i++) {
        dark += a.grey[i] < 128;
        missing += a.grey[i] < 128 && b.grey[i] > 220;
    }
    free(a.grey);
    free(b.grey);
    assert_true(dark > 1000);
    return missing / dark;
}

TEST(a_png_has_any_size_and_shows_its_move)
{
    export_with("-o odd.PNG --size 333x1");
    const Picture odd = picture_of("odd.PNG");
    assert_true(odd.image.width == 333 && odd.image.height == 1);
    free(odd.grey);
    export_with("-o start.png --bare");
    export_with("-o end.png --bare --at 21");
    assert_true(share_missing("start.png", "end.png") > 0.5);
}

TEST(an_svg_looks_like_the_png_in_a_renderer)
{
    require_tool("rsvg-convert");
    export_with("-o a.png -n 4 --at 30 --family --bare");
    export_with("-o a.svg -n 4 --at 30 --family --bare");
    assert_int_equal(shell("rsvg-convert a.svg -o b.png").status, 0);
    assert_true(share_missing("a.png", "b.png") < 0.06);
}

static const char awkward[] = "'<b>&{x}_$%#~^\"é Ж.txt'";

TEST(a_files_name_stays_text_in_svg)
{
    require_tool("rsvg-convert");
    shell("echo 1LL 4 >%s", awkward);
    export_with(hanoi_text("-o name.svg --moves %s", awkward).text);
    assert_int_equal(
        shell("grep -F '&#60;b&#62;&#38;{x}' name.svg && rsvg-convert name.svg").status, 0);
}

TEST(tikz_compiles_alone_and_inside_a_document)
{
    require_tool("pdflatex");
    require_tool("pdftotext");
    shell("echo 1LL 4 >%s", awkward);
    export_with(hanoi_text("-o name.tex --moves %s", awkward).text);
    export_with("-o numbers.tex --numbers");
    export_with("-o code.tex --code --family -n 6 --at 77");
    assert_contains(shell("pdflatex -halt-on-error name.tex >log && pdftotext name.pdf -").out,
                    "<b>&{x}");
    shell("printf '%%s\\n' '\\documentclass{article}\\usepackage{tikz}\\begin{document}' "
          "'\\input{numbers}\\par\\input{code}\\par Afterwards\\end{document}' >sheet.tex");
    const Outcome sheet = shell("pdflatex -halt-on-error sheet.tex >log && pdftotext sheet.pdf -");
    assert_contains(sheet.out, "349,525");
    assert_contains(sheet.out, "Afterwards");
}

TEST(a_range_gives_numbered_pictures_or_one_storyboard)
{
    shell("mkdir steps");
    export_with("-o steps/s.svg -s f --at 2 --to 10 --every 3");
    export_with("-o steps/all.svg -s f --limit 9 --every 3 --storyboard");
    assert_string_equal(shell("ls steps").out, "all.svg\ns-02.svg\ns-05.svg\ns-08.svg\ns-10.svg\n");
    assert_string_equal(shell("grep -o '>[0-9]*:  [^<]*' steps/all.svg").out,
                        ">3:  1L → 3\n>6:  4 → 3R\n>9:  2 → 4R\n");
}

TEST(animations_have_the_size_and_length_asked_for)
{
    require_tool("ffprobe");
    static const char probe[] =
        "ffprobe -v error -show_entries stream=width,height:format=duration -of csv=p=0";
    export_with("-o '-a; b.mp4' --size 321x240 -n 2 --speed 5");
    assert_contains(shell("%s './-a; b.mp4'", probe).out, "322,240\n3.8");
    export_with("-o a.gif --size 320x240 --at 3 --to 5 --speed 1");
    assert_contains(shell("%s a.gif", probe).out, "320,240\n4.8");
}

TEST(without_ffmpeg_it_says_how_to_get_it)
{
    const Outcome outcome = shell("mkdir none; PATH=none \"$H\" export -o none/a.gif");
    assert_contains(outcome.err, "install ffmpeg");
    assert_int_equal(outcome.status, 1);
    assert_string_equal(shell("ls none").out, "");
}

TEST(a_failed_write_leaves_the_old_file_and_no_other)
{
    static const char *const names[] = {"a.png", "a.svg", "a.tex", "a.mp4"};
    for (size_t i = 0; i < HANOI_LENGTH(names); i++) {
        const Outcome outcome = shell(
            "rm -rf full; mkdir full; echo old >full/%s; ulimit -f 4; \"$H\" export -o full/%s",
            names[i], names[i]);
        assert_contains(outcome.err, i < 3 ? "cannot write" : "ffmpeg");
        assert_int_equal(outcome.status, 1);
        assert_string_equal(shell("cat full/*").out, "old\n");
    }
    assert_contains(shell("\"$H\" export -o missing/a.png").err, "cannot write missing/a.png");
}

TEST(a_slide_has_its_heading_but_no_controls)
{
    export_with("-o window.svg --tree L,RR");
    export_with("-o slide.svg --tree L,RR --slide");
    static const char words[] = "grep -o -e pruned -e Click -e 'all keys'";
    assert_string_equal(shell("%s window.svg | LC_ALL=C sort", words).out,
                        "Click\nall keys\npruned\n");
    assert_string_equal(shell("%s slide.svg", words).out, "pruned\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_png_has_any_size_and_shows_its_move),
        cmocka_unit_test(an_svg_looks_like_the_png_in_a_renderer),
        cmocka_unit_test(a_files_name_stays_text_in_svg),
        cmocka_unit_test(tikz_compiles_alone_and_inside_a_document),
        cmocka_unit_test(a_range_gives_numbered_pictures_or_one_storyboard),
        cmocka_unit_test(animations_have_the_size_and_length_asked_for),
        cmocka_unit_test(without_ffmpeg_it_says_how_to_get_it),
        cmocka_unit_test(a_failed_write_leaves_the_old_file_and_no_other),
        cmocka_unit_test(a_slide_has_its_heading_but_no_controls),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
