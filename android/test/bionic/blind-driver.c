/* A window, a log and a graphics driver that accept everything and draw nothing, for ARM. */
#include <stddef.h>

int strcmp(const char *, const char *);
size_t strlen(const char *);
long write(int, const void *, size_t);

static int frames, draws, errors, last_name;

int count_frames(void) { return frames; }
int count_draws(void) { return draws; }
int count_errors(void) { return errors; }

int __android_log_write(int priority, const char *tag, const char *text) {
    errors++;
    return write(2, text, strlen(text));
}

#define SUCCEEDS(name) \
    long name(void) { return 1; }

SUCCEEDS(ANativeWindow_fromSurface) SUCCEEDS(ANativeWindow_release)
SUCCEEDS(eglBindTexImage) SUCCEEDS(eglCopyBuffers) SUCCEEDS(eglCreateContext)
SUCCEEDS(eglCreatePbufferSurface) SUCCEEDS(eglCreatePixmapSurface) SUCCEEDS(eglCreateWindowSurface)
SUCCEEDS(eglDestroyContext) SUCCEEDS(eglDestroySurface) SUCCEEDS(eglGetConfigAttrib)
SUCCEEDS(eglGetConfigs) SUCCEEDS(eglGetCurrentContext) SUCCEEDS(eglGetCurrentDisplay)
SUCCEEDS(eglGetCurrentSurface) SUCCEEDS(eglGetDisplay) SUCCEEDS(eglGetError) SUCCEEDS(eglInitialize)
SUCCEEDS(eglMakeCurrent) SUCCEEDS(eglQueryContext) SUCCEEDS(eglQueryString) SUCCEEDS(eglQuerySurface)
SUCCEEDS(eglReleaseTexImage) SUCCEEDS(eglSurfaceAttrib) SUCCEEDS(eglSwapInterval)
SUCCEEDS(eglTerminate) SUCCEEDS(eglWaitGL) SUCCEEDS(eglWaitNative)

int eglChooseConfig(void *display, const int *wanted, long *configs, int room, int *count) {
    return *configs = *count = 1;
}

int eglSwapBuffers(void) { return ++frames > 0; }

static long nothing(void) { return 0; }
static void draw(void) { draws++; }
static int create(void) { return ++last_name; }
static const char *get_string(void) { return "OpenGL ES 3.0 blind"; }
static int get_framebuffer_status(void) { return 0x8CD5; /* complete */ }
static void get_status(int object, int which, int *value) { *value = 1; }

static void generate(int count, int *names) {
    while (count-- > 0) names[count] = create();
}

void *eglGetProcAddress(const char *name) {
    static const struct {
        const char *name;
        void *function;
    } known[] = {
        {"glCheckFramebufferStatus", get_framebuffer_status},
        {"glCreateProgram", create},
        {"glCreateShader", create},
        {"glDrawElementsInstanced", draw},
        {"glGenBuffers", generate},
        {"glGenFramebuffers", generate},
        {"glGenTextures", generate},
        {"glGenVertexArrays", generate},
        {"glGetProgramiv", get_status},
        {"glGetShaderiv", get_status},
        {"glGetString", get_string},
    };
    for (size_t at = 0; at < sizeof known / sizeof *known; at++) {
        if (strcmp(name, known[at].name) == 0) return known[at].function;
    }
    return nothing;
}
