<?xml version="1.0" encoding="utf-8"?>
<!-- The tiles of assets/icon.svg, scaled into the 66 dp circle that every launcher shows. -->
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="108dp"
    android:height="108dp"
    android:viewportWidth="108"
    android:viewportHeight="108">
    <group android:pivotX="54" android:pivotY="54" android:scaleX="0.68" android:scaleY="0.68">
        <path android:fillColor="#ece9e2" android:pathData="M26,21 h10 a5,5 0 0 1 5,5 v10 a5,5 0 0 1 -5,5 h-10 a5,5 0 0 1 -5,-5 v-10 a5,5 0 0 1 5,-5 z" />
        <path android:fillColor="#ece9e2" android:pathData="M49,21 h10 a5,5 0 0 1 5,5 v10 a5,5 0 0 1 -5,5 h-10 a5,5 0 0 1 -5,-5 v-10 a5,5 0 0 1 5,-5 z" />
        <path android:fillColor="#ece9e2" android:pathData="M72,21 h10 a5,5 0 0 1 5,5 v10 a5,5 0 0 1 -5,5 h-10 a5,5 0 0 1 -5,-5 v-10 a5,5 0 0 1 5,-5 z" />
        <path android:fillColor="#ece9e2" android:pathData="M26,67 h10 a5,5 0 0 1 5,5 v10 a5,5 0 0 1 -5,5 h-10 a5,5 0 0 1 -5,-5 v-10 a5,5 0 0 1 5,-5 z" />
        <path android:fillColor="#ece9e2" android:pathData="M49,67 h10 a5,5 0 0 1 5,5 v10 a5,5 0 0 1 -5,5 h-10 a5,5 0 0 1 -5,-5 v-10 a5,5 0 0 1 5,-5 z" />
        <path android:fillColor="#ece9e2" android:pathData="M72,67 h10 a5,5 0 0 1 5,5 v10 a5,5 0 0 1 -5,5 h-10 a5,5 0 0 1 -5,-5 v-10 a5,5 0 0 1 5,-5 z" />
        <path android:fillColor="#ffa552" android:pathData="M25.25,44 h0 a4.25,4.25 0 0 1 4.25,4.25 v11.5 a4.25,4.25 0 0 1 -4.25,4.25 h0 a4.25,4.25 0 0 1 -4.25,-4.25 v-11.5 a4.25,4.25 0 0 1 4.25,-4.25 z" />
        <path android:fillColor="#ffa552" android:pathData="M37.5,44 h10 a5,5 0 0 1 5,5 v10 a5,5 0 0 1 -5,5 h-10 a5,5 0 0 1 -5,-5 v-10 a5,5 0 0 1 5,-5 z" />
        <path android:fillColor="#ffa552" android:pathData="M60.5,44 h10 a5,5 0 0 1 5,5 v10 a5,5 0 0 1 -5,5 h-10 a5,5 0 0 1 -5,-5 v-10 a5,5 0 0 1 5,-5 z" />
        <path android:fillColor="#ffa552" android:pathData="M82.75,44 h0 a4.25,4.25 0 0 1 4.25,4.25 v11.5 a4.25,4.25 0 0 1 -4.25,4.25 h0 a4.25,4.25 0 0 1 -4.25,-4.25 v-11.5 a4.25,4.25 0 0 1 4.25,-4.25 z" />
    </group>
</vector>
