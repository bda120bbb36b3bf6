#include "support/shell.h"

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

TEST(svg_text_keeps_its_width_in_any_font)
{
    export_with("-o a.svg --code --at 5");
    assert_int_equal(shell("grep '<text' a.svg | grep -v 'textLength=.*spacingAndGlyphs'").status,
                     1);
    /* Each digit of a monospaced number is 0.6 of the font's size wide. */
    static const char number[] =
        ".*Mono.*font-size=\"([0-9]+)\".*textLength=\"([0-9.]+)\".*>([0-9/]+)<.*";
    const Outcome shares = shell("sed -En 's,%s,\\1 \\2 \\3,p' a.svg | "
                                 "LC_ALL=C awk '{print $2 / $1 / length($3)}' | sort -u",
                                 number);
    assert_string_equal(shares.out, "0.6\n");
}

/* The text of the PDF that NAME.tex gives, or else TeX's complaint. Any fonts that TeX has to make
 * go into the scratch folder, where no other run can meet them half written. */
static Outcome typeset(const char *name)
{
    return shell("export TEXMFVAR=\"$PWD/texmf\"; pdflatex -halt-on-error %s.tex >log 2>&1 && "
                 "pdftotext %s.pdf - || { tail log; false; }",
                 name, name);
}

static void write_document(const char *name, const char *body)
{
    shell("printf '%%s\\n' '\\documentclass{article}\\usepackage{tikz}\\begin{document}' "
          "'%s\\end{document}' >%s.tex",
          body, name);
}

/* A pdflatex on the PATH may still lack TikZ, or its format while it is being installed. */
static void require_tikz(void)
{
    require_tool("pdflatex");
    require_tool("pdftotext");
    write_document("plain", "Plain");
    const Outcome plain = typeset("plain");
    if (plain.status == 0)
        return;
    print_message("%s", plain.out);
    skip_because("pdflatex cannot typeset any document with TikZ");
}

TEST(tikz_compiles_alone_and_inside_a_document)
{
    require_tikz();
    shell("echo 1LL 4 >%s", awkward);
    export_with(hanoi_text("-o name.tex --moves %s", awkward).text);
    export_with("-o numbers.tex --numbers");
    export_with("-o code.tex --code --family -n 6 --at 77");
    assert_contains(typeset("name").out, "<b>&{x}");
    write_document("sheet", "\\input{numbers}\\par\\input{code}\\par Afterwards");
    const Outcome sheet = typeset("sheet");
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

TEST(an_mp4_is_h264_and_says_how_to_read_its_colours)
{
    require_tool("ffprobe");
    export_with("-o a.mp4 --size 320x240 --to 0");
    assert_string_equal(shell("ffprobe -v error -of csv=p=0 -show_entries "
                              "stream=codec_name,pix_fmt,color_range,color_space,color_transfer,"
                              "color_primaries a.mp4")
                            .out,
                        "h264,yuv420p,tv,bt709,iec61966-2-1,bt709\n");
}

/* The mean red of the strongly orange pixels, which the wrong standard for video shifts. */
static double red_in_orange(const char *path, const char *filters)
{
    const Outcome mean = shell(
        "ffmpeg -v error -i %s -frames:v 1 -vf %s -pix_fmt rgb24 -f "
        "rawvideo - | od -An -v -tu1 -w3 |"
        "LC_ALL=C awk '$1 - $3 > 150 {sum += $1; count++} END {print count ? sum / count : 0}'",
        path, filters);
    const double red = strtod(mean.out, NULL);
    assert_true(red > 0);
    return red;
}

TEST(an_mp4_has_the_pictures_colours)
{
    require_tool("ffmpeg");
    export_with("-o a.png --size 960x540 -n 2 --bare");
    export_with("-o a.mp4 --size 960x540 -n 2 --bare --to 0");
    assert_float_equal(red_in_orange("a.mp4", "scale=in_color_matrix=bt709"),
                       red_in_orange("a.png", "null"), 4);
}

TEST(an_odd_size_leaves_no_dark_edge)
{
    require_tool("ffmpeg");
    export_with("-o a.mp4 --size 321x241 --bare --to 0");
    assert_int_equal(shell("ffmpeg -i a.mp4 -frames:v 1 -vf crop=2:2:320:240 corner.png").status,
                     0);
    const Picture corner = picture_of("corner.png");
    for (int i = 0; i < 4; i++)
        assert_in_range(corner.grey[i], 230, 255);
    free(corner.grey);
}

TEST(an_ffmpeg_without_h264_writes_no_other_codec)
{
    /* Like such an ffmpeg, it is content unless H.264 is asked for. */
    shell("mkdir lean; printf '%%s\\n' '#!/bin/sh' 'case $* in *\" h264 \"*) exit 1; esac' "
          "'cat >/dev/null' >lean/ffmpeg; chmod +x lean/ffmpeg");
    const Outcome outcome =
        shell("PATH=lean:$PATH \"$H\" export -o lean/a.mp4 --size 64x48 --to 0");
    assert_contains(outcome.err, "needs an H.264 encoder");
    assert_int_equal(outcome.status, 1);
    assert_string_equal(shell("ls lean").out, "ffmpeg\n");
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
        const Outcome outcome = shell("rm -rf full; mkdir full; echo old >full/%s; ulimit -f 4; "
                                      "\"$H\" export --size 480x270 -o full/%s",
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
        cmocka_unit_test(svg_text_keeps_its_width_in_any_font),
        cmocka_unit_test(tikz_compiles_alone_and_inside_a_document),
        cmocka_unit_test(a_range_gives_numbered_pictures_or_one_storyboard),
        cmocka_unit_test(animations_have_the_size_and_length_asked_for),
        cmocka_unit_test(an_mp4_is_h264_and_says_how_to_read_its_colours),
        cmocka_unit_test(an_mp4_has_the_pictures_colours),
        cmocka_unit_test(an_odd_size_leaves_no_dark_edge),
        cmocka_unit_test(an_ffmpeg_without_h264_writes_no_other_codec),
        cmocka_unit_test(without_ffmpeg_it_says_how_to_get_it),
        cmocka_unit_test(a_failed_write_leaves_the_old_file_and_no_other),
        cmocka_unit_test(a_slide_has_its_heading_but_no_controls),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
