// GLUT: the input is in globals, and the algorithm is in the display callback.
#include <GL/glut.h>
#include <math.h>

int xa = 20, ya = 30, xb = 180, yb = 110;

void display()
{
    glClear(GL_COLOR_BUFFER_BIT);
    float dx = xb - xa;
    float dy = yb - ya;
    float steps = fabs(dx);
    if (fabs(dy) > steps)
        steps = fabs(dy);
    float xinc = dx / steps;
    float yinc = dy / steps;
    float x = xa;
    float y = ya;
    glBegin(GL_POINTS);
    for (int k = 0; k <= steps; k++) {
        glVertex2i(round(x), round(y));
        x += xinc;
        y += yinc;
    }
    glEnd();
    glFlush();
}

int main(int argc, char** argv)
{
    glutInit(&argc, argv);
    glutInitWindowSize(400, 400);
    glutCreateWindow("DDA");
    gluOrtho2D(0, 400, 0, 400);
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
